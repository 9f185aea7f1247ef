#pragma once

#include "core/scene/scene.h"

#include <chrono>
#include <filesystem>
#include <functional>
#include <map>

namespace epiphase {

using Figures = std::map<std::string, double>;

template <typename Work>
double millisecondsFor(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

inline double percentile(Values samples, double fraction) {
    std::ranges::sort(samples);
    return samples[static_cast<std::size_t>(std::ceil(fraction * static_cast<double>(samples.size()))) - 1];
}

template <typename Work>
double medianMilliseconds(int repeats, const Work& work) {
    Values times;
    for (int repeat = 0; repeat < repeats; ++repeat)
        times.push_back(millisecondsFor(work));
    return percentile(times, 0.5);
}

/// A dengue preset with this many orbits, spread over the region.
Scene dengueWith(const char* preset, int orbits);

/// SIR with the cases of the English boarding school, and two values free.
Scene boardingSchool();
/// The equations of SEIARS in so many age groups, which all meet.
std::string ageGroups(int groups);

struct SceneToTime {
    std::string name;
    std::function<Scene()> read;
};

/// Every preset, and a few models as users type them.
std::vector<SceneToTime> usualScenes();
SceneToTime sceneInFile(const std::filesystem::path& path);

Figures measureScene(const SceneToTime& which);
Figures measureOneOrbit();
Figures measureDrag();
Figures measureDragAgainstBaseline();
Figures measureEnsemble();
Figures measureStalls();
Figures measureScaling();
Figures measureFit();
Figures measureTables();
Figures measureSensitivity();
Figures measureOptimalControl();
Figures measureStochastic();
Figures measureMemory();

} // namespace epiphase
