#include "core/scene/panel_kinds.h"

#include "core/analysis/cycles/cycles.h"
#include "core/analysis/equilibria/quasi_steady_projection.h"
#include "core/base/capacity.h"
#include "core/scene/default_view/default_parameter.h"
#include "core/scene/panel_requirements.h"

namespace epiphase {

namespace {

void setUpPhasePlane(Panel& panel, const Model& model) {
    const Epidemiology& epidemiology = model.epidemiology;
    const VariableSet susceptible =
        !epidemiology.infected.empty()
            ? epidemiology.populations.front().susceptible & ~epidemiology.downstream
            : VariableSet();
    if (!susceptible.empty() && !susceptible.contains(0))
        panel.x.name = model.symbols.quantities[susceptible.first()];
    if (model.dimension() == 2 && model.dynamics.ode.autonomous && !model.dynamics.linear)
        panel.layers.insert(Layer::Cycles);
    if (model.dynamics.seasonal)
        panel.layers.insert(Layer::StroboscopicPoints);
    // There are too many hidden variables for a quasi-steady state. With them held fixed, the arrows would
    // point against the orbit.
    if (model.size() - 2 > QuasiSteadyProjection::maxQuasiSteady) {
        panel.layers.erase(Layer::DirectionField);
        panel.layers.erase(Layer::Nullclines);
    }
}

/// Variables of different kinds need scales of their own. The infected never get one, since it would make a
/// dying outbreak look as large as any other.
void setUpTimeSeries(Panel& panel, const Model& model) {
    if (model.epidemiology.infected.empty() && model.symbols.indexedQuantities.empty())
        panel.layers = {Layer::SecondScale};
}

void setUpLyapunov(Panel& panel, const Model& model) {
    if (model.epidemiology.declaredInfected().size() < 2)
        return;
    panel.x.name = model.symbols.quantities[model.epidemiology.declaredInfected()[0]];
    panel.y.name = model.symbols.quantities[model.epidemiology.declaredInfected()[1]];
}

} // namespace

std::span<const PanelTraits> panelKinds() {
    using enum Layer;
    using enum PanelTraits::Group;
    using enum PanelChoices::Axes;
    using enum PanelChoices::Names;
    static const std::vector<PanelTraits> table{
        {.kind = PanelKind::PhasePlane,
         .title = Text::tr("Phase plane"),
         .summary =
             Text::tr("Orbits, direction field, nullclines and equilibria, for two variables at a time."),
         .group = Basic,
         .requirements = {needsTwoQuantities},
         .layers = {DirectionField, Nullclines, Basins, Layer::Cloud, Separatrices, Layer::Cycles,
                    StochasticRuns, StroboscopicPoints, EulerSteps, RungeKuttaSteps},
         .defaultLayers = {DirectionField, Nullclines, Separatrices},
         .choices = {XY, Quantities},
         .setUp = setUpPhasePlane,
         .followsEvents = true,
         .widthShare = 1.15,
         .isAnswer = false,
         .takesOwnCurves = true},
        {.kind = PanelKind::TimeSeries,
         .title = Text::tr("Time series"),
         .summary = Text::tr("How each compartment rises and falls in time."),
         .group = Basic,
         .layers = {OutbreakMeasures, LogStrip, UncertaintyBand, Layer::SecondScale, EulerSteps,
                    RungeKuttaSteps},
         .defaultLayers = {LogStrip},
         .setUp = setUpTimeSeries,
         .followsEvents = true,
         .widthShare = 1.3,
         .isAnswer = false,
         .takesOwnCurves = true},
        {.kind = PanelKind::Eigenvalues,
         .title = Text::tr("Eigenvalues"),
         .summary =
             Text::tr("The stability of each equilibrium, and how it changes with the active parameter."),
         .group = Basic,
         .requirements = {needsEquilibria},
         .layers = {PairSums},
         .choices = {.signedX = true, .signedY = true},
         .isAnswer = false},
        {.kind = PanelKind::BifurcationDiagram,
         .title = Text::tr("Bifurcation diagram"),
         .summary = Text::tr("The equilibria and cycles at every value of the active parameter."),
         .group = Basic,
         .requirements = {needsEquilibria, needsAParameter, needsFewEnoughToContinue},
         .layers = {Layer::Cycles, OutbreakProbability, R0Axis, CentreManifold},
         .choices = {Y, Quantities},
         .isAnswer = false},
        {.kind = PanelKind::EquilibriumTable,
         .title = Text::tr("Equilibria"),
         .summary = Text::tr("A table of the equilibria, with their types and eigenvalues."),
         .group = Basic,
         .isStrip = true},
        {.kind = PanelKind::Equations,
         .title = Text::tr("Equations"),
         .summary = Text::tr("The model's name, equations and present values, to present or to export."),
         .group = Basic,
         .followsEvents = true,
         .isAnswer = false},
        {.kind = PanelKind::Compartments,
         .title = Text::tr("Compartments"),
         .summary = Text::tr("The flow diagram, whose boxes fill and arrows thicken as time passes."),
         .group = Basic,
         .requirements = {needsCompartments},
         .followsEvents = true,
         .widthShare = 1.4,
         .isAnswer = false},
        {.kind = PanelKind::Formulas,
         .title = Text::tr("Formulas"),
         .summary = Text::tr("The threshold and the equilibria in closed form, with their current values."),
         .group = Basic,
         .requirements = {needsEquilibria, needsInfected},
         .layers = {Matrices},
         .defaultLayers = {Matrices},
         .widthShare = 1.3},
        {.kind = PanelKind::Groups,
         .title = Text::tr("Groups in time"),
         .summary = Text::tr("One compartment of every group, as a heat map against time."),
         .group = Basic,
         .requirements = {needsIndices},
         .choices = {Y, IndexedQuantities},
         .followsEvents = true,
         .widthShare = 1.3,
         .isAnswer = false},
        {.kind = PanelKind::SlopeField,
         .title = Text::tr("Slope field"),
         .summary = Text::tr("The slopes that every solution of one variable must follow."),
         .group = Geometry,
         .requirements = {needsOrdinaryEquations, needsOneFreeVariable},
         .layers = {EulerSteps, RungeKuttaSteps},
         .choices = {Y},
         .followsEvents = true,
         .isAnswer = false,
         .takesOwnCurves = true},
        {.kind = PanelKind::PhaseLine,
         .title = Text::tr("Phase line"),
         .summary = Text::tr("The rate of one variable against its value, with arrows for its direction."),
         .group = Geometry,
         .requirements = {needsOrdinaryEquations, needsEquilibria, needsOneFreeVariable},
         .choices = {.axes = X, .signedY = true},
         .isAnswer = false},
        {.kind = PanelKind::Cobweb,
         .title = Text::tr("Cobweb"),
         .summary =
             Text::tr("The graph of a map of one variable, and an orbit's path between it and the diagonal."),
         .group = Geometry,
         .requirements = {needsMap, needsEquilibria, needsOneFreeVariable},
         .choices = {X},
         .isAnswer = false},
        {.kind = PanelKind::Linearisation,
         .title = Text::tr("Linearisation"),
         .summary =
             Text::tr("The portrait of the linearised system at an equilibrium, with its eigenvectors."),
         .group = Geometry,
         .requirements = {needsOrdinaryEquations, needsEquilibria, needsExactlyTwoVariables,
                          needsTwoFreeVariables},
         .widthShare = 1.15},
        {.kind = PanelKind::TraceDeterminant,
         .title = Text::tr("Trace and determinant"),
         .summary = Text::tr("Where each equilibrium lies among nodes, foci and saddles."),
         .group = Geometry,
         .requirements = {needsOrdinaryEquations, needsEquilibria, needsTwoFreeVariables},
         .choices = {.signedX = true, .signedY = true}},
        {.kind = PanelKind::ThreeDimensions,
         .title = Text::tr("3-D view"),
         .summary = Text::tr("Orbits in three variables, in a box that you can rotate."),
         .group = Geometry,
         .requirements = {needsThreeQuantities},
         .layers = {Layer::Cycles},
         .choices = {XYZ, Quantities},
         .followsEvents = true,
         .isAnswer = false},
        {.kind = PanelKind::OrbitDiagram,
         .title = Text::tr("Orbit diagram"),
         .summary = Text::tr(
             "Long-term behaviour against the active parameter: one period, period doubling or chaos."),
         .group = Geometry,
         .requirements = {needsSteadyOrSeasonal, needsAParameter},
         .choices = {Y, Quantities},
         .widthShare = 1.3,
         .isAnswer = false},
        {.kind = PanelKind::Incidence,
         .title = Text::tr("Incidence"),
         .summary = Text::tr("The epidemic curve: new cases per unit time."),
         .group = Threshold,
         .requirements = {needsInfected},
         .followsEvents = true,
         .widthShare = 1.3,
         .isAnswer = false},
        {.kind = PanelKind::AttackRate,
         .title = Text::tr("Attack rate by group"),
         .summary = Text::tr("The share of each group that is infected within the time span."),
         .group = Threshold,
         .requirements = {needsInfected, needsHostGroups},
         .followsEvents = true,
         .isAnswer = false},
        {.kind = PanelKind::EffectiveR,
         .title = Text::tr("Effective reproduction number"),
         .summary = Text::tr("Secondary cases per case during the outbreak, against the threshold of 1."),
         .group = Threshold,
         .requirements = {needsEquilibria, needsInfected},
         .followsEvents = true,
         .widthShare = 1.3},
        {.kind = PanelKind::NextGeneration,
         .title = Text::tr("Next-generation matrix"),
         .summary = Text::tr("The matrices of new infections and transitions that give the threshold."),
         .group = Threshold,
         .requirements = {needsEquilibria, needsInfected}},
        {.kind = PanelKind::ParameterMap,
         .title = Text::tr("Two-parameter map"),
         .summary = Text::tr("Where the infection dies out or persists, as two parameters vary."),
         .group = Threshold,
         .requirements = {needsSteadyOrSeasonal, needsSomethingToMap, needsTwoParameters},
         .layers = {EndemicLevel, Curves},
         .defaultLayers = {Curves},
         .choices = {XY, Parameters},
         .setUp = chooseMappedParameters},
        {.kind = PanelKind::R0Sensitivity,
         .title = Text::tr("Sensitivity of $R_0$"),
         .summary =
             Text::tr("The elasticity for each parameter, and the change that would reach the threshold."),
         .group = Threshold,
         .requirements = {needsAParameter, needsR0}},
        {.kind = PanelKind::Stochastic,
         .title = Text::tr("Stochastic simulation"),
         .summary = Text::tr("Many stochastic runs of the model, and how often the infection dies out."),
         .group = Data,
         .requirements = {needsOrdinaryEquations, needsFlows},
         .layers = {Spread, FinalSizes},
         .defaultLayers = {Spread, FinalSizes},
         .choices = {Y, Quantities},
         .followsEvents = true,
         .widthShare = 1.5,
         .isAnswer = false},
        {.kind = PanelKind::FinalSizes,
         .title = Text::tr("Final sizes"),
         .summary = Text::tr("The distribution of the final size over the stochastic runs."),
         .group = Data,
         .requirements = {needsOrdinaryEquations, needsFlows, needsInfected},
         .followsEvents = true,
         .isAnswer = false},
        {.kind = PanelKind::Fit,
         .title = Text::tr("Fit to data"),
         .summary = Text::tr("Your own case data, compared with the model."),
         .group = Data,
         .followsEvents = true,
         .widthShare = 1.8,
         .isAnswer = false},
        {.kind = PanelKind::Residuals,
         .title = Text::tr("Residuals"),
         .summary = Text::tr("What the model leaves unexplained. A pattern indicates lack of fit."),
         .group = Data,
         .choices = {.signedY = true},
         .followsEvents = true,
         .isAnswer = false},
        {.kind = PanelKind::Forecast,
         .title = Text::tr("Forecast"),
         .summary = Text::tr("The fitted curve beyond the data, with a prediction interval. Rows can be held "
                             "out to test it."),
         .group = Data,
         .followsEvents = true,
         .widthShare = 1.8},
        {.kind = PanelKind::Scenarios,
         .title = Text::tr("Scenarios"),
         .summary = Text::tr("The peak, the infections and the infections averted in each compared run."),
         .group = Interventions,
         .followsEvents = true,
         .isStrip = true},
        {.kind = PanelKind::Tornado,
         .title = Text::tr("Sensitivity indices"),
         .summary = Text::tr("A tornado plot of how much each parameter moves a measure: elasticities, PRCC "
                             "or Sobol indices."),
         .group = Interventions,
         .requirements = {needsAParameter},
         .followsEvents = true},
        {.kind = PanelKind::MeasureHistogram,
         .title = Text::tr("Uncertainty of the measure"),
         .summary = Text::tr("The distribution of the measure while the parameters vary over their ranges."),
         .group = Interventions,
         .requirements = {needsAParameter},
         .followsEvents = true},
        {.kind = PanelKind::ScatterPlot,
         .title = Text::tr("Scatter plot"),
         .summary = Text::tr("The measure against one parameter, while all of them vary."),
         .group = Interventions,
         .requirements = {needsAParameter},
         .followsEvents = true},
        {.kind = PanelKind::Controls,
         .title = Text::tr("Optimal controls"),
         .summary = Text::tr("The controls in time that minimise the model's cost."),
         .group = Interventions,
         .requirements = {whyNoOptimalControl}},
        {.kind = PanelKind::ControlledEpidemic,
         .title = Text::tr("With and without control"),
         .summary = Text::tr("The epidemic under the optimal controls, beside the one without them."),
         .group = Interventions,
         .requirements = {whyNoOptimalControl},
         .choices = {Y, Quantities}},
        {.kind = PanelKind::Optimality,
         .title = Text::tr("Optimality system"),
         .summary = Text::tr("The Hamiltonian, the adjoint equations and the optimality conditions."),
         .group = Interventions,
         .requirements = {whyNoOptimalControl}},
        {.kind = PanelKind::Multipliers,
         .title = Text::tr("Floquet multipliers"),
         .summary = Text::tr("The stability of each cycle, from its multipliers and the unit circle."),
         .group = StabilityCriteria,
         .requirements = {whyNoCycleSearch, needsDimensionForCycles},
         .choices = {.signedX = true, .signedY = true}},
        {.kind = PanelKind::Lyapunov,
         .title = Text::tr("Lyapunov function"),
         .summary = Text::tr("A function's level sets, and where it increases or decreases."),
         .group = StabilityCriteria,
         .requirements = {needsOrdinaryEquations, needsTwoVariables, needsLyapunovFunction},
         .choices = {.axes = XY, .lyapunovFunction = true},
         .setUp = setUpLyapunov},
        {.kind = PanelKind::LyapunovInTime,
         .title = Text::tr("Lyapunov function in time"),
         .summary = Text::tr("The Lyapunov function along the selected orbit."),
         .group = StabilityCriteria,
         .requirements = {needsOrdinaryEquations, needsLyapunovFunction},
         .choices = {.lyapunovFunction = true},
         .followsEvents = true},
        {.kind = PanelKind::Dulac,
         .title = Text::tr("Bendixson–Dulac criterion"),
         .summary = Text::tr("The sign of the divergence, which can rule out cycles."),
         .group = StabilityCriteria,
         .requirements = {needsOrdinaryEquations, needsEquilibria, needsExactlyTwoVariables},
         .layers = {Layer::Cycles},
         .choices = {XY}},
        {.kind = PanelKind::Monotone,
         .title = Text::tr("Monotone structure"),
         .summary = Text::tr("Whether the system is cooperative or competitive, and so preserves an order."),
         .group = StabilityCriteria,
         .requirements = {needsOrdinaryEquations, needsTwoVariables},
         .choices = {.signedX = true, .signedY = true}},
        {.kind = PanelKind::Jacobian,
         .title = Text::tr("Jacobian and Routh–Hurwitz"),
         .summary = Text::tr("The linearisation at an equilibrium, and its test of stability."),
         .group = StabilityCriteria,
         .requirements = {needsNoDelay, needsEquilibria}},
        {.kind = PanelKind::Compound,
         .title = Text::tr("Compound system"),
         .summary = Text::tr("How area elements contract along the selected orbit."),
         .group = StabilityCriteria,
         .requirements = {needsOrdinaryEquations, needsCompoundSystem}},
    };
    return table;
}

const PanelTraits& traitsOf(PanelKind kind) {
    const PanelTraits& traits = panelKinds()[static_cast<std::size_t>(kind)];
    invariant(traits.kind == kind, "the table of panels is in the order of PanelKind");
    return traits;
}

Text whyUnavailable(PanelKind kind, const Model& model) {
    for (const PanelTraits::Requirement requirement : traitsOf(kind).requirements)
        if (Text reason = requirement(model); !reason.empty())
            return reason;
    return {};
}

std::vector<Layer> layersOf(PanelKind kind, const Model& model) {
    std::vector<Layer> result = traitsOf(kind).layers;
    std::erase_if(result, [&](Layer layer) { return !appliesTo(layer, model); });
    return result;
}

Panel defaultPanel(PanelKind kind, int row) {
    return {.kind = kind, .row = row, .layers = traitsOf(kind).defaultLayers};
}

void addPanelTo(std::vector<Panel>& panels, PanelKind kind, const Model& model) {
    constexpr int fullRow = 3;
    if (std::ssize(panels) >= capacity::panels)
        throw InputError(Text::tr("There can be at most %1 panels.").arg(capacity::panels));
    const bool isStrip = traitsOf(kind).isStrip;
    std::map<int, int> panelsInRow;
    int newRow = 0;
    for (const Panel& panel : panels) {
        panelsInRow[panel.row] += traitsOf(panel.kind).isStrip ? fullRow : 1;
        if (isStrip || !traitsOf(panel.kind).isStrip)
            newRow = std::max(newRow, panel.row + 1);
    }
    const auto emptiest =
        std::ranges::min_element(panelsInRow, {}, [](const auto& row) { return row.second; });
    const bool joinsRow = !isStrip && emptiest != panelsInRow.end() && emptiest->second < fullRow;
    for (Panel& panel : panels)
        panel.row += !joinsRow && panel.row >= newRow ? 1 : 0;
    panels.push_back(suitablePanel(kind, model, joinsRow ? emptiest->first : newRow));
}

void dropAnswerPanels(std::vector<Panel>& panels) {
    const auto isAnswer = [](const Panel& panel) { return traitsOf(panel.kind).isAnswer; };
    if (!std::ranges::all_of(panels, isAnswer))
        std::erase_if(panels, isAnswer);
}

Text nameOf(PanelTraits::Group group) {
    switch (group) {
    case PanelTraits::Group::Basic: return Text::tr("The model and its solutions");
    case PanelTraits::Group::Geometry: return Text::tr("Geometry of the flow");
    case PanelTraits::Group::Threshold: return Text::tr("Thresholds and outbreaks");
    case PanelTraits::Group::Data: return Text::tr("Stochastic runs and data");
    case PanelTraits::Group::Interventions: return Text::tr("Interventions and sensitivity");
    case PanelTraits::Group::StabilityCriteria: break;
    }
    return Text::tr("Stability criteria");
}

Panel suitablePanel(PanelKind kind, const Model& model, int row) {
    Panel panel = defaultPanel(kind, row);
    if (traitsOf(kind).setUp)
        traitsOf(kind).setUp(panel, model);
    return panel;
}

} // namespace epiphase
