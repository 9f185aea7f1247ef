#include "core/analysis/threshold/parameter_map.h"

#include "core/analysis/threshold/reproduction.h"

namespace epiphase {

ParameterMap mapParameters(const ParameterMapInput& input, const TaskControl& control) {
    const auto& parameters = input.plane.parameters;
    const auto& parameterRanges = input.plane.parameterRanges;
    System system(input.problem);
    const Model& model = system.model();
    ReproductionFinder reproduction(system);
    const auto over = [&](int cells, Range progress, const std::function<double()>& value) {
        return Grid::sample({}, {}, cells, [&](Point at) {
            if (at.x == 0 ? !control.reached(progress.at(at.y)) : control.stop.stop_requested())
                return notANumber;
            system.setParameter(parameters[0], parameterRanges[0].at(at.x));
            system.setParameter(parameters[1], parameterRanges[1].at(at.y));
            return Region(model.dynamics.limits, system.parameters()).contains(nullptr) ? value()
                                                                                        : notANumber;
        });
    };
    ParameterMap map{parameters, over(model.dynamics.seasonal ? 24 : 80, {0, input.withLevel ? 0.1 : 1},
                                      [&] { return reproduction.r0(); })};
    EquilibriumSearch search{.effort = 0.25, .traceContinua = false, .stop = control.stop};
    const auto highestStableLevel = [&] {
        const Equilibria found = findEquilibria(system, search);
        search.hints.clear();
        double level = notANumber;
        for (const Equilibrium& equilibrium : found.isolated) {
            search.hints.push_back(equilibrium.state);
            if (equilibrium.stability == Stability::Stable)
                level = std::fmax(level, !model.epidemiology.declaresInfected
                                             ? equilibrium.state[0]
                                             : infectionIn(model, equilibrium.state));
        }
        return level;
    };
    if (input.withLevel)
        map.level = over(48, {0.1, 1}, highestStableLevel);
    return map;
}

} // namespace epiphase
