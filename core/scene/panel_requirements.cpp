#include "core/scene/panel_requirements.h"

#include "core/analysis/cycles/cycles.h"
#include "core/analysis/stochastic/reaction_network.h"
#include "core/base/capacity.h"

namespace epiphase {
namespace {

Text unless(bool met, Text reason) {
    return met ? Text{} : std::move(reason);
}

Text notTwoVariables() {
    return Text::tr("This panel needs exactly two free variables.");
}

Text tooFewVariables() {
    return Text::tr("The model has too few variables for this panel.");
}

Text tooFewParameters() {
    return Text::tr("The model has too few parameters for this panel.");
}

Text noInfectedLine() {
    return Text::tr("This panel needs a line such as “infected: I” in the equations.");
}

} // namespace

Text needsOrdinaryEquations(const Model& model) {
    return model.dynamics.isMap()
               ? Text::tr("This panel is for differential equations, and this model is a map.")
               : needsNoDelay(model);
}

Text needsMap(const Model& model) {
    return unless(model.dynamics.isMap(),
                  Text::tr("This panel is for a map, such as x(n+1) = r x(n) (1 - x(n))."));
}

Text needsNoDelay(const Model& model) {
    return unless(
        model.dynamics.time != TimeKind::Delay,
        Text::tr(
            "This panel is for equations without delays, whose rates depend on the present state alone."));
}

Text needsIndices(const Model& model) {
    return unless(!model.symbols.indexedQuantities.empty(),
                  Text::tr("This panel needs variables with an index, such as I[i]."));
}

Text needsHostGroups(const Model& model) {
    return unless(!model.epidemiology.groups.empty(),
                  Text::tr("This panel needs susceptible and infected compartments with the same index, such "
                           "as S[i] and I[i]."));
}

Text needsFewEnoughToContinue(const Model& model) {
    return unless(
        model.size() <= capacity::continuedVariables,
        Text::tr("This panel is computed for up to %1 variables.").arg(capacity::continuedVariables));
}

Text needsEquilibria(const Model& model) {
    return unless(model.dynamics.ode.autonomous,
                  Text::tr("This panel is for equations that do not depend on $t$."));
}

Text needsSteadyOrSeasonal(const Model& model) {
    return unless(model.dynamics.ode.autonomous || model.dynamics.seasonal,
                  Text::tr("This panel is for equations that are autonomous or periodic in $t$."));
}

Text needsOneFreeVariable(const Model& model) {
    return unless(model.dimension() == 1, Text::tr("This panel needs exactly one free variable."));
}

Text needsTwoFreeVariables(const Model& model) {
    return unless(model.dimension() == 2, notTwoVariables());
}

Text needsExactlyTwoVariables(const Model& model) {
    return unless(model.size() == 2, notTwoVariables());
}

Text needsTwoVariables(const Model& model) {
    return unless(model.size() >= 2, tooFewVariables());
}

Text needsTwoQuantities(const Model& model) {
    return unless(model.symbols.quantities.size() >= 2, tooFewVariables());
}

Text needsThreeQuantities(const Model& model) {
    return unless(model.symbols.quantities.size() >= 3, tooFewVariables());
}

Text needsCompoundSystem(const Model& model) {
    return unless(
        model.size() >= 2 && model.size() <= capacity::compoundVariables,
        Text::tr("The compound system is computed for 2 to %1 variables.").arg(capacity::compoundVariables));
}

Text needsAParameter(const Model& model) {
    return unless(!model.symbols.parameters.empty(), tooFewParameters());
}

Text needsTwoParameters(const Model& model) {
    return unless(model.symbols.parameters.size() >= 2, tooFewParameters());
}

Text needsCompartments(const Model& model) {
    return model.epidemiology.compartments.boxes.empty() ? Text::tr("This panel needs a compartmental model.")
                                                         : Text{};
}

Text needsFlows(const Model& model) {
    return unless(
        canSimulateStochastically(model),
        Text::tr("Stochastic simulation needs a compartmental model, whose individuals can be counted."));
}

Text needsInfected(const Model& model) {
    return unless(model.epidemiology.declaresInfected, noInfectedLine());
}

Text needsR0(const Model& model) {
    return unless(model.hasR0(),
                  model.epidemiology.declaresInfected
                      ? Text::tr("The equations depend on $t$ and are not periodic, so there is no $R_0$.")
                      : noInfectedLine());
}

Text needsSomethingToMap(const Model& model) {
    return model.dynamics.ode.autonomous ? Text{} : needsR0(model);
}

Text needsDimensionForCycles(const Model& model) {
    return unless(model.dynamics.seasonal || model.dynamics.isMap() || model.size() >= 2, tooFewVariables());
}

Text needsLyapunovFunction(const Model& model) {
    return unless(!model.certificates.lyapunov.empty(),
                  Text::tr("This panel needs a line such as “lyapunov: I” in the equations."));
}

bool needsVectorField(Layer layer) {
    using enum Layer;
    constexpr std::array layersOfFlows{DirectionField, Nullclines, Separatrices, Cloud,          Basins,
                                       PairSums,       Curves,     EulerSteps,   RungeKuttaSteps};
    return std::ranges::count(layersOfFlows, layer) > 0;
}

bool appliesTo(Layer layer, const Model& model) {
    if (needsVectorField(layer) && !model.dynamics.isFlow())
        return false;
    switch (layer) {
    case Layer::DirectionField:
    case Layer::Nullclines:
    case Layer::Curves:
    case Layer::Basins: return model.dynamics.ode.autonomous;
    case Layer::Separatrices: return model.dynamics.ode.autonomous && model.size() == 2;
    case Layer::Cycles: return canHaveCycles(model);
    case Layer::StroboscopicPoints: return model.dynamics.seasonal;
    case Layer::PairSums: return model.dimension() >= 2;
    case Layer::EndemicLevel: return model.hasR0() && model.dynamics.ode.autonomous;
    case Layer::EulerSteps:
    case Layer::RungeKuttaSteps: return model.dynamics.events.empty();
    case Layer::LogStrip:
    case Layer::FinalSizes:
    case Layer::OutbreakMeasures: return !model.epidemiology.infected.empty();
    case Layer::StochasticRuns: return canSimulateStochastically(model);
    case Layer::OutbreakProbability:
        return canSimulateStochastically(model) && model.dynamics.ode.autonomous &&
               model.epidemiology.declaresInfected && model.epidemiology.hasInvariantDiseaseFreeSet;
    case Layer::UncertaintyBand: return !model.symbols.parameters.empty();
    case Layer::R0Axis: return model.hasR0();
    case Layer::CentreManifold: return model.dynamics.isFlow() && model.epidemiology.declaresInfected;
    case Layer::Spread:
    case Layer::Matrices:
    case Layer::SecondScale:
    case Layer::Cloud: break;
    }
    return true;
}

} // namespace epiphase
