#include "core/scene/panel_kinds.h"

#include "core/analysis/cycles/cycles.h"
#include "core/base/capacity.h"
#include "core/scene/panel_requirements.h"

namespace epiphase {

std::span<const PanelKind> panelKinds() {
    using enum Layer;
    using enum PanelKind::Group;
    using enum PanelChoices::Axes;
    using enum PanelChoices::Names;
    static const std::vector<PanelKind> table{
        {.id = "phase",
         .title = Text::tr("Phase plane"),
         .summary = Text::tr("Orbits, arrows, nullclines and equilibria, for two variables at a time."),
         .group = Everyday,
         .draw = drawPhasePlane,
         .requirements = {needsTwoQuantities},
         .layers = {DirectionField, Nullclines, Basins, Layer::Cloud, Separatrices, Layer::Cycles,
                    StochasticRuns, StroboscopicPoints},
         .defaultLayers = {DirectionField, Nullclines, Separatrices},
         .choices = {XY, Quantities},
         .setUp = setUpPhasePlane,
         .followsEvents = true,
         .widthShare = 1.15},
        {.id = "time",
         .title = Text::tr("Time series"),
         .summary = Text::tr("How each compartment rises and falls in time."),
         .group = Everyday,
         .draw = drawTimeSeries,
         .layers = {OutbreakMeasures, Layer::SecondScale},
         .defaultLayers = {Layer::SecondScale},
         .followsEvents = true,
         .widthShare = 1.3},
        {.id = "eigen",
         .title = Text::tr("Eigenvalues"),
         .summary = Text::tr("Whether each equilibrium is stable, and how that changes along the slider."),
         .group = Everyday,
         .draw = drawEigenvalues,
         .requirements = {needsEquilibria},
         .layers = {PairSums},
         .choices = {.signedX = true, .signedY = true}},
        {.id = "bifurcation",
         .title = Text::tr("Bifurcation diagram"),
         .summary = Text::tr("The equilibria and cycles at every value of the slider in hand."),
         .group = Everyday,
         .draw = drawBifurcationDiagram,
         .requirements = {needsEquilibria, needsAParameter},
         .layers = {Layer::Cycles, OutbreakProbability},
         .choices = {Y, Quantities}},
        {.id = "equilibria",
         .title = Text::tr("Equilibria"),
         .summary = Text::tr("A table of the equilibria, with their kinds and eigenvalues."),
         .group = Everyday,
         .draw = drawEquilibriumTable,
         .isStrip = true},
        {.id = "compartments",
         .title = Text::tr("Compartments"),
         .summary = Text::tr("The model as boxes and arrows, which fill and thicken as time passes."),
         .group = Everyday,
         .draw = drawCompartments,
         .requirements = {needsCompartments},
         .followsEvents = true,
         .widthShare = 1.4},
        {.id = "formulas",
         .title = Text::tr("Formulas"),
         .summary = Text::tr("The threshold and the equilibria in closed form, with their present values."),
         .group = Everyday,
         .draw = drawFormulas,
         .requirements = {needsEquilibria, needsInfected},
         .layers = {Matrices},
         .defaultLayers = {Matrices},
         .widthShare = 1.3},
        {.id = "slope",
         .title = Text::tr("Slope field"),
         .summary = Text::tr("The slopes that every solution of one variable must follow."),
         .group = Geometry,
         .draw = drawSlopeField,
         .requirements = {needsOneFreeVariable},
         .choices = {Y},
         .followsEvents = true},
        {.id = "phase-line",
         .title = Text::tr("Phase line"),
         .summary = Text::tr("The rate of one variable against its value, with arrows for its direction."),
         .group = Geometry,
         .draw = drawPhaseLine,
         .requirements = {needsEquilibria, needsOneFreeVariable},
         .choices = {.axes = X, .signedY = true}},
        {.id = "trace-determinant",
         .title = Text::tr("Trace and determinant"),
         .summary = Text::tr("Where each equilibrium lies among nodes, foci and saddles."),
         .group = Geometry,
         .draw = drawTraceDeterminant,
         .requirements = {needsEquilibria, needsTwoFreeVariables},
         .choices = {.signedX = true, .signedY = true}},
        {.id = "3d",
         .title = Text::tr("3-D view"),
         .summary = Text::tr("Orbits in three variables, in a box that you can turn."),
         .group = Geometry,
         .draw = drawThreeDimensions,
         .requirements = {needsThreeQuantities},
         .layers = {Layer::Cycles},
         .choices = {XYZ, Quantities},
         .followsEvents = true},
        {.id = "orbit-diagram",
         .title = Text::tr("Orbit diagram"),
         .summary =
             Text::tr("Where orbits end up along the slider in hand: one wave, two in turn, or chaos."),
         .group = Geometry,
         .draw = drawOrbitDiagram,
         .requirements = {needsSteadyOrSeasonal, needsAParameter},
         .choices = {Y, Quantities},
         .widthShare = 1.3},
        {.id = "new-cases",
         .title = Text::tr("New cases"),
         .summary = Text::tr("The epidemic curve: how many are infected in each unit of time."),
         .group = Threshold,
         .draw = drawIncidence,
         .requirements = {needsInfected},
         .followsEvents = true,
         .widthShare = 1.3},
        {.id = "effective-r",
         .title = Text::tr("Effective reproduction number"),
         .summary =
             Text::tr("How many each case infects as the outbreak goes on, against the threshold of 1."),
         .group = Threshold,
         .draw = drawEffectiveR,
         .requirements = {needsEquilibria, needsInfected},
         .followsEvents = true,
         .widthShare = 1.3},
        {.id = "next-generation",
         .title = Text::tr("Next-generation matrix"),
         .summary = Text::tr("The matrices of new infections and transitions that give the threshold."),
         .group = Threshold,
         .draw = drawNextGeneration,
         .requirements = {needsEquilibria, needsInfected}},
        {.id = "map",
         .title = Text::tr("Two-parameter map"),
         .summary = Text::tr("Where the infection dies out or persists, as two parameters vary."),
         .group = Threshold,
         .draw = drawParameterMap,
         .requirements = {needsSteadyOrSeasonal, needsSomethingToMap, needsTwoParameters},
         .layers = {EndemicLevel, Curves},
         .defaultLayers = {Curves},
         .choices = {XY, Parameters}},
        {.id = "control",
         .title = Text::tr("What to control"),
         .summary = Text::tr("Which parameter matters most, and how far each must go to end the infection."),
         .group = Threshold,
         .draw = drawR0Sensitivity,
         .requirements = {needsAParameter, needsR0}},
        {.id = "chance",
         .title = Text::tr("Chance"),
         .summary =
             Text::tr("The model as whole individuals: many runs, and how often the infection dies out."),
         .group = Data,
         .draw = drawStochastic,
         .requirements = {needsFlows},
         .layers = {Spread, FinalSizes},
         .defaultLayers = {Spread, FinalSizes},
         .choices = {Y, Quantities},
         .followsEvents = true,
         .widthShare = 1.5},
        {.id = "final-sizes",
         .title = Text::tr("Final sizes"),
         .summary = Text::tr("How many fall ill in each run by chance: a few, or very many."),
         .group = Data,
         .draw = drawFinalSizes,
         .requirements = {needsFlows, needsInfected},
         .followsEvents = true},
        {.id = "fit",
         .title = Text::tr("Fit to data"),
         .summary = Text::tr("Your own numbers of cases, and how far the model is from them."),
         .group = Data,
         .draw = drawFit,
         .followsEvents = true,
         .widthShare = 1.8},
        {.id = "residuals",
         .title = Text::tr("Residuals"),
         .summary = Text::tr("What the model leaves unexplained. A pattern means that it lacks something."),
         .group = Data,
         .draw = drawResiduals,
         .choices = {.signedY = true},
         .followsEvents = true},
        {.id = "multipliers",
         .title = Text::tr("Floquet multipliers"),
         .summary = Text::tr("Whether each cycle attracts, against the unit circle."),
         .group = Arguments,
         .draw = drawMultipliers,
         .requirements = {needsRoomForCycles, whyNoCycleSearch},
         .choices = {.signedX = true, .signedY = true}},
        {.id = "lyapunov",
         .title = Text::tr("Lyapunov function"),
         .summary = Text::tr("A function's level sets, and where it rises or falls."),
         .group = Arguments,
         .draw = drawLyapunov,
         .requirements = {needsTwoVariables, needsLyapunovFunction},
         .choices = {.axes = XY, .lyapunovFunction = true},
         .setUp = setUpLyapunov},
        {.id = "lyapunov-time",
         .title = Text::tr("Lyapunov function in time"),
         .summary = Text::tr("That function along the selected orbit."),
         .group = Arguments,
         .draw = drawLyapunovInTime,
         .requirements = {needsLyapunovFunction},
         .choices = {.lyapunovFunction = true},
         .followsEvents = true},
        {.id = "dulac",
         .title = Text::tr("Bendixson–Dulac test"),
         .summary = Text::tr("The sign of the divergence, which can rule out cycles."),
         .group = Arguments,
         .draw = drawDulac,
         .requirements = {needsEquilibria, needsExactlyTwoVariables},
         .layers = {Layer::Cycles},
         .choices = {XY}},
        {.id = "monotone",
         .title = Text::tr("Monotone structure"),
         .summary = Text::tr("Whether the system is cooperative or competitive, and so keeps order."),
         .group = Arguments,
         .draw = drawMonotone,
         .requirements = {needsTwoVariables},
         .choices = {.signedX = true, .signedY = true}},
        {.id = "jacobian",
         .title = Text::tr("Jacobian and Routh–Hurwitz"),
         .summary = Text::tr("The linearisation at an equilibrium, and its test of stability."),
         .group = Arguments,
         .draw = drawJacobian,
         .requirements = {needsEquilibria}},
        {.id = "compound",
         .title = Text::tr("Compound system"),
         .summary = Text::tr("How small areas shrink along the selected orbit."),
         .group = Arguments,
         .draw = drawCompound,
         .requirements = {needsCompoundSystem}},
    };
    return table;
}

std::vector<std::string> panelKindIds() {
    std::vector<std::string> ids;
    for (const PanelKind& kind : panelKinds())
        ids.push_back(kind.id);
    return ids;
}

const PanelKind* panelKindWithId(std::string_view id) {
    const auto found = std::ranges::find(panelKinds(), id, &PanelKind::id);
    return found == panelKinds().end() ? nullptr : &*found;
}

const PanelKind* kindDrawnBy(void (*draw)(PictureBuilder&)) {
    return &*std::ranges::find(panelKinds(), draw, &PanelKind::draw);
}

Text whyUnavailable(const PanelKind* kind, const Model& model) {
    for (const PanelKind::Requirement requirement : kind->requirements)
        if (Text reason = requirement(model); !reason.empty())
            return reason;
    return {};
}

std::vector<Layer> layersOf(const PanelKind* kind, const Model& model) {
    std::vector<Layer> result = kind->layers;
    std::erase_if(result, [&](Layer layer) { return !appliesTo(layer, model); });
    return result;
}

Panel defaultPanel(const PanelKind* kind, int row) {
    return {.kind = kind, .row = row, .layers = kind->defaultLayers};
}

int rowForNewPanel(const std::vector<Panel>& panels, bool isStrip) {
    std::map<int, int> crowding;
    for (const Panel& panel : panels)
        crowding[panel.row] += panel.kind->isStrip ? capacity::panels : 1;
    if (crowding.empty())
        return 0;
    const auto roomiest = std::ranges::min_element(crowding, {}, [](const auto& row) { return row.second; });
    return isStrip ? crowding.rbegin()->first + 1 : roomiest->first;
}

Panel suitablePanel(const PanelKind* kind, const Model& model, int row) {
    Panel panel = defaultPanel(kind, row);
    if (kind->setUp)
        kind->setUp(panel, model);
    return panel;
}

} // namespace epiphase
