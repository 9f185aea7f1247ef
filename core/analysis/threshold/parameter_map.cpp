#include "core/analysis/threshold/parameter_map.h"

#include "core/analysis/threshold/reproduction.h"

namespace epiphase {

ParameterMap mapParameters(const ParameterMapInput& input, const TaskControl& control) {
    const auto& parameters = input.plane.parameters;
    const auto& ranges = input.plane.parameterRanges;
    System system(input.problem);
    const Model& model = system.model();
    ReproductionFinder reproduction(system);
    const auto sampleGrid = [&](int cells, Range progress, const std::function<double()>& value) {
        return Grid::sample({}, {}, cells, [&](Point at) {
            if (at.x == 0 ? !control.reached(progress.at(at.y)) : control.stop.stop_requested())
                return notANumber;
            system.setParameter(parameters[0], ranges[0].at(at.x));
            system.setParameter(parameters[1], ranges[1].at(at.y));
            return Region(model.dynamics.limits, system.parameters()).contains(nullptr) ? value()
                                                                                        : notANumber;
        });
    };
    const int r0Cells = model.dynamics.seasonal ? 24 : 80;
    constexpr int prevalenceCells = 48;
    constexpr double r0Progress = 0.1; // The share of the work that R0 takes if both grids are computed.
    ParameterMap map{parameters, sampleGrid(r0Cells, {0, input.withPrevalence ? r0Progress : 1},
                                            [&] { return reproduction.r0(); })};
    EquilibriumSearch search{.effort = 0.25, .traceContinua = false, .stop = control.stop};
    const auto highestStablePrevalence = [&] {
        const Equilibria found = findEquilibria(system, search);
        search.hints.clear();
        double prevalence = notANumber;
        for (const Equilibrium& equilibrium : found.isolated) {
            search.hints.push_back(equilibrium.state);
            if (equilibrium.stability == Stability::Stable)
                prevalence = std::fmax(prevalence, !model.epidemiology.declaresInfected
                                                       ? equilibrium.state[0]
                                                       : infectionIn(model, equilibrium.state));
        }
        return prevalence;
    };
    if (input.withPrevalence)
        map.level = sampleGrid(prevalenceCells, {r0Progress, 1}, highestStablePrevalence);
    return map;
}

} // namespace epiphase
