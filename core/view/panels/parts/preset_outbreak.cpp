#include "core/view/panels/parts/preset_outbreak.h"

#include "core/analysis/portrait/quantity_reader.h"
#include "core/solve/advance.h"
#include "core/solve/integrate.h"

namespace epiphase {
namespace {

/// A change in the size of the population would make the preset's scale meaningless.
bool hasAsManySusceptibles(const Trajectory& orbit, const PhasePortrait& analysis) {
    constexpr double maxRatio = 1.5;
    return std::ranges::all_of(analysis.setup.model->epidemiology.susceptible().members(), [&](int variable) {
        const QuantityReader read(analysis, variable);
        Extent preset;
        Extent present;
        read.extend(preset, orbit);
        read.extend(present, *analysis.selectedOrbit());
        return preset.range.high <= maxRatio * present.range.high;
    });
}

} // namespace

std::vector<Trajectory> presetOutbreaks(const PictureBuilder& builder) {
    constexpr double tolerance = 1e-5;
    constexpr int maxSteps = 5000;
    const PhasePortrait& analysis = builder.analysis;
    const Trajectory* selected = analysis.selectedOrbit();
    if (builder.holdsAxes() || !selected || builder.runs.size() > 1 ||
        analysis.reproduction.r0.value_or(1) >= 1)
        return {};
    const Values values = presetValues(builder.scene);
    if (values == builder.scene.runSettings.parameters)
        return {};
    std::vector<OrbitRequest> requests;
    for (const Trajectory& orbit : analysis.orbits)
        requests.push_back({orbit.stateAt(orbit.startTime()), orbit.startTime(),
                            std::max(orbit.startTime(), builder.scene.endTime)});
    SolverOptions options{.maxSteps = maxSteps, .stop = builder.stop};
    options.tolerance = tolerance;
    std::vector<Trajectory> orbits = advance(builder.model, values, requests, options);
    if (std::ranges::any_of(orbits, &Trajectory::failed) ||
        !hasAsManySusceptibles(orbits[builder.scene.runSettings.selectedOrbit], analysis))
        return {};
    return orbits;
}

} // namespace epiphase
