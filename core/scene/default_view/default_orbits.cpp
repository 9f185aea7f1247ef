#include "core/scene/default_view/default_orbits.h"

#include "core/analysis/portrait/epidemic_curve.h"
#include "core/base/numbers.h"

namespace epiphase {
namespace {

InitialCondition startNear(const System& system, const Vector& state, bool backward = false) {
    const Vector rounded =
        system.ontoLevelSet(state.unaryExpr([](double value) { return roundToDigits(value, 2); }));
    return {{rounded.begin(), rounded.end()}, std::nullopt, backward};
}

void addIfInside(Scene& scene, System& system, const InitialCondition& start) {
    if (system.admits(toVector(scene.stateOf(start))))
        scene.runSettings.orbits.push_back(start);
}

/// Around the start and the equilibria, and as far on the other side of zero as the region allows.
std::vector<Range> portraitBox(const System& system, const PhasePortrait& analysis) {
    const Model& model = system.model();
    std::vector<Range> box(model.size(), Range::nothing());
    std::vector<Vector> anchors{system.start(), -system.start()};
    for (const Equilibrium& equilibrium : analysis.equilibria.isolated)
        anchors.emplace_back(1.3 * equilibrium.state);
    // Where the region does not say so, amounts that start and settle above zero are still shown as amounts.
    const bool amounts =
        !model.epidemiology.flows.empty() && !model.dynamics.linear && system.start().minCoeff() >= 0 &&
        std::ranges::all_of(analysis.equilibria.isolated,
                            [](const Equilibrium& each) { return each.state.minCoeff() >= 0; });
    for (int i = 0; i < model.size(); ++i) {
        Range bounds = system.bounds()[i];
        if (amounts)
            bounds.low = std::max(bounds.low, 0.0);
        for (const Vector& anchor : anchors)
            box[i].include(bounds.clamp(anchor[i]));
        const double seen = EpidemicCurve(analysis.orbits.front(), {i}).range().magnitude();
        const double reach = std::max(box[i].magnitude(), std::min(seen, system.scale()[i]) * 0.7);
        box[i].include(bounds.clamp(reach > 0 ? reach : 1));
        box[i].include(bounds.clamp(-reach / 2));
        if (bounds.isUsable() && !model.epidemiology.declaresInfected)
            box[i] = bounds;
    }
    return box;
}

/// Smaller outbreaks: the same seed among fewer susceptibles. They stay under the first, so the axes keep to
/// it.
void addSmallerOutbreaks(Scene& scene, System& system, int susceptible) {
    for (const double share : {0.8, 0.6, 0.4}) {
        Vector state = system.start();
        state[susceptible] *= share;
        if (!system.lawPivotedAt(susceptible))
            addIfInside(scene, system, startNear(system, state));
    }
}

} // namespace

void addDefaultOrbits(Scene& scene, const PhasePortrait& analysis) {
    constexpr std::size_t wanted = 7;
    const Model& model = *scene.model;
    System system = analysis.system;
    if (scene.runSettings.orbits.size() != 1 || model.dimension() < 1 ||
        model.source.dialect == Dialect::Xppaut)
        return;
    const std::vector<Equilibrium>& equilibria = analysis.equilibria.isolated;
    const bool manyStable = std::ranges::count(equilibria, Stability::Stable, &Equilibrium::stability) > 1;
    const VariableSet susceptible = !model.epidemiology.infected.empty()
                                        ? model.epidemiology.populations.front().susceptible
                                        : VariableSet();
    if (model.dimension() == 2 && !susceptible.empty() && !manyStable) {
        addSmallerOutbreaks(scene, system, susceptible.first());
    } else if (model.dimension() <= 2) {
        const std::vector<Range> box = portraitBox(system, analysis);
        const bool intoThePast = model.dynamics.linear && model.dynamics.ode.autonomous && model.size() == 2;
        for (int index = 0; index < 100 && scene.runSettings.orbits.size() < wanted; ++index)
            addIfInside(scene, system,
                        startNear(system, pointInBox(box, haltonPoint(index, model.size())), intoThePast));
    } else if (manyStable) {
        for (const Equilibrium& equilibrium : equilibria)
            if (equilibrium.stability == Stability::Stable && !isDiseaseFree(model, equilibrium.state) &&
                scene.runSettings.orbits.size() < wanted)
                addIfInside(scene, system,
                            startNear(system, 0.85 * equilibrium.state + 0.15 * system.start()));
    }
}

} // namespace epiphase
