#include "core/analysis/global/lyapunov.h"

namespace epiphase {

Values lyapunovParameters(const System& system, const Equilibria& equilibria, std::optional<int> selected) {
    const auto isStableEndemic = [&](const Equilibrium& each) {
        return each.stability == Stability::Stable && infectionIn(system.model(), each.state) > 0;
    };
    const std::vector<Equilibrium>& all = equilibria.isolated;
    const Equilibrium* reference = selected ? &all[*selected] : nullptr;
    if (const auto endemic = std::ranges::find_if(all, isStableEndemic);
        endemic != all.end() && !(reference && isStableEndemic(*reference)))
        reference = &*endemic;

    Values parameters = system.parameters();
    for (int i = 0; i < system.size(); ++i)
        parameters.push_back(reference ? reference->state[i] : notANumber);
    return parameters;
}

Signs surveyLyapunov(System& system, const LyapunovFunction& function, const Values& parameters) {
    constexpr int rate = 1;
    return surveySigns(system, function.valueAndRate, parameters, system.box(), rate)[rate];
}

} // namespace epiphase
