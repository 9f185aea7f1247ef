#include "core/scene/files/catalogue.h"
#include "core/solve/integrate.h"
#include "tests/bench/baseline.h"
#include "tests/bench/bench.h"

namespace epiphase {

Scene dengueWith(const char* preset, int orbits) {
    Scene scene = presetScene(builtInScene("dengue").model, preset);
    scene.runSettings.orbits.resize(1);
    for (int k = 1; k < orbits; ++k) {
        const double susceptible = 0.05 + 0.9 * std::fmod(0.618034 * k, 1.0);
        const double infected = (1 - susceptible) * (0.01 + 0.3 * std::fmod(0.414214 * k, 1.0));
        scene.runSettings.orbits.push_back({{susceptible, infected, 1.5 * infected}});
    }
    return scene;
}

namespace {

/// The baseline gets the loosest tolerance at which it is as accurate as we are, judged against its own run
/// at 1e-12.
Figures measureOrbits(const std::string& name, int orbits, int repeats) {
    const Scene scene = dengueWith("realistic", orbits);
    const auto byHand = [&](double tolerance) {
        std::vector<Values> ends;
        for (const InitialCondition& start : scene.runSettings.orbits) {
            const DengueState end = solveByHand(scene, start, tolerance, nullptr);
            ends.emplace_back(end.begin(), end.end());
        }
        return ends;
    };
    const auto fromText = [&] {
        const ModelPointer model = orbits > 1 ? buildModel(scene.model->source.text) : scene.model;
        std::vector<OrbitRequest> requests;
        for (const InitialCondition& start : scene.runSettings.orbits)
            requests.push_back({scene.stateOf(start), 0, scene.endTime});
        std::vector<Values> ends;
        for (const Trajectory& orbit :
             integrate(model->dynamics.ode, scene.runSettings.parameters, requests, {.keepSteps = false}))
            ends.push_back(orbit.endState());
        return ends;
    };
    const std::vector<Values> reference = byHand(1e-12);
    const auto errorOf = [&](const std::vector<Values>& ends) {
        double worst = 0;
        for (std::size_t k = 0; k < 3 * ends.size(); ++k)
            worst = std::max(worst, std::abs(ends[k / 3][k % 3] / reference[k / 3][k % 3] - 1));
        return worst;
    };
    const double ourError = errorOf(fromText());
    double tolerance = 4e-8;
    double theirError = 0;
    while ((theirError = errorOf(byHand(tolerance))) > ourError && tolerance > 1e-10)
        tolerance /= 1.4;

    double ours = infinity;
    double theirs = infinity;
    for (int repeat = 0; repeat < repeats; ++repeat) {
        ours = std::min(ours, millisecondsFor(fromText));
        theirs = std::min(theirs, millisecondsFor([&] { byHand(tolerance); }));
    }
    return {{name + "_speedup", theirs / ours},
            {name + "_ms", ours},
            {name + "_baseline_ms", theirs},
            {name + "_error", ourError},
            {name + "_baseline_error", theirError}};
}

} // namespace

Figures measureEnsemble() {
    return measureOrbits("ensemble", 256, 4);
}

Figures measureOneOrbit() {
    return measureOrbits("one_orbit", 1, 200);
}

} // namespace epiphase
