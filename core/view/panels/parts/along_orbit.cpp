#include "core/view/panels/parts/along_orbit.h"

#include "core/view/panels/parts/time_axis.h"

namespace epiphase {
namespace {

/// Samples evenly in the step index, so the samples are dense where the solution changes fast. Their number
/// is limited, since an observable may be costly.
Path sampled(const Trajectory& orbit, const Observable& observable) {
    constexpr int minSamples = 400;
    constexpr int maxSamples = 1500;
    const int samples = orbit.isDiscrete ? std::min(orbit.steps(), maxSamples)
                                         : std::clamp(2 * orbit.steps(), minSamples, maxSamples);
    Values state(orbit.size());
    Path points;
    Values places;
    for (int k = 0; k <= samples && orbit.steps() > 0; ++k)
        places.push_back(orbit.isDiscrete ? std::floor(1.0 * orbit.steps() * k / samples)
                                          : 1.0 * orbit.steps() * k / samples);
    for (const int jump : std::ssize(orbit.jumps()) < samples ? orbit.jumps() : std::vector<int>())
        places.insert(places.end(), {1.0 * jump, jump + 1.0});
    std::ranges::sort(places);
    for (const double place : places) {
        const int step = std::min(static_cast<int>(place), orbit.steps() - 1);
        const double time = std::lerp(orbit.time(step), orbit.time(step + 1), place - step);
        orbit.stateWithin(step, place - step, state.data());
        points.push_back({time, observable(state.data(), time)});
    }
    return points;
}

} // namespace

bool plotAlongOrbits(PictureBuilder& builder, AxisNeeds values, ColorRole colorRole,
                     const std::function<Observable(const PhasePortrait&)>& observableOf) {
    if (!builder.analysis.selectedOrbit()) {
        builder.picture.say(Text::tr("There is no orbit. Click in a phase plane to start one."));
        return false;
    }
    std::vector<Run> runs(builder.runs.begin(), builder.runs.end());
    if (runs.empty())
        runs.push_back({&builder.analysis, colorRole});
    std::vector<Path> paths;
    for (const Run& run : runs) {
        const Trajectory* orbit = run.analysis->selectedOrbit();
        for (const Point point :
             paths.emplace_back(orbit ? sampled(*orbit, observableOf(*run.analysis)) : Path{}))
            values.extent.include(point.y);
    }
    Plot& plot = builder.setAxes(spanAxis(builder), values);
    plot.gesture = Plot::Gesture::ReadsTime;
    for (std::size_t k = 0; k < runs.size(); ++k) {
        for (Point& point : paths[k])
            point = plot.place(point.x, point.y);
        builder.addCurve({paths[k]}, {runs[k].colorRole, Weight::Bold}, runs[k].nameFor(values.label));
    }
    builder.addRunLegend();
    addEventMarks(builder);
    return true;
}

} // namespace epiphase
