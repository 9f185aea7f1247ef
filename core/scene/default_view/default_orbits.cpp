#include "core/scene/default_view/default_orbits.h"

#include "core/analysis/portrait/epidemic_curve.h"
#include "core/base/numbers.h"

namespace epiphase {
namespace {

struct DefaultOrbitOptions {
    std::size_t maxOrbits = 7;
    /// Points of the Halton sequence that are tried; those outside the region are skipped.
    int maxCandidates = 100;
    /// Initial values are rounded to this many significant digits.
    int digits = 2;
    /// The box includes each equilibrium times this factor.
    double equilibriumPadding = 1.3;
    /// The box includes this fraction of the first orbit's largest magnitude, or of the scale if that is
    /// less.
    double orbitCoverage = 0.7;
    /// The susceptibles of the smaller outbreaks, as fractions of the first orbit's.
    std::array<double, 3> susceptibleFractions{0.8, 0.6, 0.4};
    /// A point near an equilibrium is its mean with the first initial state, with these weights.
    double equilibriumWeight = 0.85;
    double initialStateWeight = 0.15;
};
constexpr DefaultOrbitOptions defaultOrbitOptions;

InitialCondition roundedInitialCondition(const System& system, const Vector& state, bool backward = false) {
    const Vector rounded = system.ontoLevelSet(
        state.unaryExpr([](double value) { return roundToDigits(value, defaultOrbitOptions.digits); }));
    return {{rounded.begin(), rounded.end()}, std::nullopt, backward};
}

void addIfInside(Scene& scene, System& system, const InitialCondition& initial) {
    if (system.admits(toVector(scene.stateOf(initial))))
        scene.runSettings.orbits.push_back(initial);
}

/// The box in which initial conditions are placed. It holds the initial state and the equilibria, and extends
/// to the other side of zero where the region allows.
std::vector<Range> portraitBox(const System& system, const PhasePortrait& portrait) {
    const Model& model = system.model();
    std::vector<Range> box(model.size(), Range::nothing());
    std::vector<Vector> anchors{system.start(), -system.start()};
    for (const Equilibrium& equilibrium : portrait.equilibria.isolated)
        anchors.emplace_back(defaultOrbitOptions.equilibriumPadding * equilibrium.state);
    double lowest = infinity;
    for (const Equilibrium& equilibrium : portrait.equilibria.isolated)
        lowest = std::min(lowest, equilibrium.state.minCoeff());
    // Populations that start and settle at non-negative values are kept non-negative, even if the region does
    // not require it.
    const bool nonNegative =
        !model.dynamics.linear && system.start().minCoeff() >= 0 &&
        (model.epidemiology.flows.empty() ? lowest > 0 && std::isfinite(lowest) : lowest >= 0);
    for (int i = 0; i < model.size(); ++i) {
        Range bounds = system.bounds()[i];
        if (nonNegative)
            bounds.low = std::max(bounds.low, 0.0);
        for (const Vector& anchor : anchors)
            box[i].include(bounds.clamp(anchor[i]));
        const double orbitMagnitude = EpidemicCurve(*portrait.selectedOrbit(), {i}).range().magnitude();
        const double covered =
            std::min(orbitMagnitude, system.scale()[i]) * defaultOrbitOptions.orbitCoverage;
        const double magnitude = std::max(box[i].magnitude(), covered);
        box[i].include(bounds.clamp(magnitude > 0 ? magnitude : 1));
        box[i].include(bounds.clamp(-magnitude / 2));
        if (bounds.isUsable() && !model.epidemiology.declaresInfected)
            box[i] = bounds;
    }
    return box;
}

/// Adds orbits with the same initial infection and fewer susceptibles. They stay below the first orbit, so
/// the axes do not change.
void addSmallerOutbreaks(Scene& scene, System& system, int susceptible) {
    for (const double fraction : defaultOrbitOptions.susceptibleFractions) {
        Vector state = system.start();
        state[susceptible] *= fraction;
        if (!system.lawPivotedAt(susceptible))
            addIfInside(scene, system, roundedInitialCondition(system, state));
    }
}

} // namespace

bool addConvergingOrbit(Scene& scene, const PhasePortrait& portrait) {
    const std::vector<Equilibrium>& equilibria = portrait.equilibria.isolated;
    const auto stable = std::ranges::find(equilibria, Stability::Stable, &Equilibrium::stability);
    const auto isGiven = [](std::optional<double> value) { return value.has_value(); };
    if (scene.model->dynamics.statesInitialValues || scene.runSettings.orbits.size() != 1 ||
        std::ranges::any_of(scene.runSettings.orbits.front().values, isGiven) ||
        !portrait.orbits.front().failed() || stable == equilibria.end())
        return false;
    System system = portrait.system;
    for (const double fraction : {0.75, 0.5, 0.25, 0.1, 0.02}) {
        Scene trial = scene;
        const Vector state = stable->state + fraction * (system.start() - stable->state);
        trial.runSettings.orbits = {roundedInitialCondition(system, state)};
        if (!system.admits(state) || PhasePortrait(trial, {}).orbits.front().failed())
            continue;
        scene.runSettings.orbits.push_back(trial.runSettings.orbits.front());
        scene.runSettings.selectedOrbit = 1;
        return true;
    }
    return false;
}

void addDefaultOrbits(Scene& scene, const PhasePortrait& portrait) {
    const DefaultOrbitOptions& options = defaultOrbitOptions;
    const Model& model = *scene.model;
    System system = portrait.system;
    if (model.dimension() < 1 || model.source.dialect == Dialect::Xppaut || !model.dynamics.isFlow())
        return;
    const std::vector<Equilibrium>& equilibria = portrait.equilibria.isolated;
    const bool multistable = std::ranges::count(equilibria, Stability::Stable, &Equilibrium::stability) > 1;
    const VariableSet susceptible = !model.epidemiology.infected.empty()
                                        ? model.epidemiology.populations.front().susceptible
                                        : VariableSet();
    if (model.dimension() == 2 && !susceptible.empty() && !multistable) {
        addSmallerOutbreaks(scene, system, susceptible.first());
    } else if (model.dimension() <= 2) {
        const std::vector<Range> box = portraitBox(system, portrait);
        const bool backward = model.dynamics.linear && model.dynamics.ode.autonomous && model.size() == 2;
        for (int index = 0;
             index < options.maxCandidates && scene.runSettings.orbits.size() < options.maxOrbits; ++index)
            addIfInside(
                scene, system,
                roundedInitialCondition(system, pointInBox(box, haltonPoint(index, model.size())), backward));
    } else if (multistable) {
        for (const Equilibrium& equilibrium : equilibria)
            if (equilibrium.stability == Stability::Stable && !isDiseaseFree(model, equilibrium.state) &&
                scene.runSettings.orbits.size() < options.maxOrbits)
                addIfInside(scene, system,
                            roundedInitialCondition(system, options.equilibriumWeight * equilibrium.state +
                                                                options.initialStateWeight * system.start()));
    }
}

} // namespace epiphase
