#include "core/scene/panel_requirements.h"
#include "core/view/panels/parts/cycle_layers.h"
#include "core/view/panels/parts/outbreak_probability.h"
#include "core/view/panels/parts/r0_axis.h"
#include "core/view/panels/picture_builder.h"
#include "core/view/report/labels.h"
#include "core/view/report/threshold_report.h"

namespace epiphase {
namespace {

struct DiagramDrawingOptions {
    /// A branch is horizontal if its height varies by at most this fraction of the view.
    double sameHeight = 1e-9;
    /// A branch passes through a bifurcation if their states, scaled, are within this distance.
    double sameState = 1e-4;
    /// The axis ignores values beyond this multiple of the variable's scale.
    double maxScaledValue = 2;
    /// It takes a value below this fraction of that limit as zero.
    double negligibleValue = 1e-9;
    /// It follows an unstable branch only this many times the others' extent beyond them.
    double unstablePadding = 1;
};
constexpr DiagramDrawingOptions diagramDrawingOptions;

/// Reads the shown quantity at any value of the swept parameter.
class Height {
public:
    Height(const ModelSetup& setup, int parameter, int quantity)
        : parameters_(setup.runSettings.parameters), parameter_(parameter), quantity_(quantity),
          quantities_(setup.model->symbols.quantityValues, parameters_) {}

    double operator()(double value, const Vector& state) {
        if (quantity_ < state.size())
            return state[quantity_];
        parameters_[parameter_] = value;
        quantities_.setParameters(parameters_);
        quantities_.run(state.data());
        return quantities_[quantity_];
    }

private:
    Values parameters_;
    int parameter_;
    int quantity_;
    Evaluator quantities_;
};

/// Merges horizontal branches that overlap. Otherwise their dashes would fill each other's gaps, and they
/// would look stable.
std::vector<Path> withHorizontalsMerged(const std::vector<Path>& paths, double sameHeight) {
    std::vector<Path> result;
    std::vector<Path> horizontals;
    for (const Path& path : paths) {
        const double height = path.front().y;
        const auto [left, right] = std::ranges::minmax(path, {}, &Point::x);
        if (std::ranges::all_of(path, [&](Point point) { return std::abs(point.y - height) <= sameHeight; }))
            horizontals.push_back({left, right});
        else
            result.push_back(path);
    }
    std::ranges::sort(horizontals, {}, [](const Path& horizontal) { return horizontal.front().x; });
    const std::ptrdiff_t others = std::ssize(result);
    for (const Path& horizontal : horizontals) {
        const auto overlapped = std::find_if(result.begin() + others, result.end(), [&](const Path& known) {
            return std::abs(known.back().y - horizontal.front().y) <= sameHeight &&
                   known.back().x >= horizontal.front().x;
        });
        if (overlapped == result.end())
            result.push_back(horizontal);
        else
            overlapped->back().x = std::max(overlapped->back().x, horizontal.back().x);
    }
    return result;
}

void addBranches(PictureBuilder& builder, const Diagram& diagram, Height height, const Run& run, bool faded) {
    const ColorRole colorRole = run.colorRole;
    struct Style {
        Pen pen;
        Text name;
        std::vector<Path> paths{};
    };
    std::array<Style, 5> styles{
        {{{ColorRole::Pinned, Weight::Thin, Dash::Dashed, faded}, Text::tr("outside the region")},
         {{colorRole, Weight::Normal, Dash::Dashed, faded}, Text::tr("unstable")},
         {{colorRole, Weight::Bold, Dash::Solid, faded}, Text::tr("stable")},
         {{colorRole, Weight::Normal, Dash::Dotted, faded}, Text::tr("undetermined")},
         {{colorRole, Weight::Normal, Dash::Solid, faded}, Text::tr("equilibria")}}};
    const auto styleOf = [&](const PointOnBranch& point) -> Style& {
        if (!point.inside)
            return styles[0];
        if (builder.scene.hidesAnswers)
            return styles[4];
        if (point.stability == Stability::Undetermined)
            return styles[3];
        return styles[point.stability == Stability::Unstable ? 1 : 2];
    };
    for (const Branch& branch : diagram.branches) {
        const auto place = [&](const PointOnBranch& point) {
            return builder.plot().place(point.value, height(point.value, point.state));
        };
        const Style* previous = nullptr;
        for (std::size_t k = 1; k < branch.size(); ++k) {
            Style& style = styleOf(branch[k]);
            if (std::exchange(previous, &style) != &style)
                style.paths.push_back({place(branch[k - 1])});
            style.paths.back().push_back(place(branch[k]));
        }
    }
    // Every run has a branch along zero. Laid over one another, their dashes would look solid.
    const auto isAtZero = [](const Path& path) {
        return std::ranges::all_of(path, [](Point point) { return point.y == 0; });
    };
    for (Style& style : styles)
        if (run.analysis && !run.isCurrent)
            std::erase_if(style.paths, isAtZero);
    for (const Style& style : styles)
        builder.addCurve(withHorizontalsMerged(style.paths, diagramDrawingOptions.sameHeight *
                                                                builder.plot().y.view.width()),
                         style.pen, run.nameFor(style.name));
}

/// The initial condition moves the equilibria only through the conserved quantities.
bool hasSameBranches(const ModelSetup& a, const ModelSetup& b, int parameter) {
    const InitialValueProblem first = a.problem().withParameter(parameter, 0);
    const InitialValueProblem second = b.problem().withParameter(parameter, 0);
    return a.model->dynamics.conservationLaws.empty() ? first.parameters == second.parameters
                                                      : first == second;
}

/// Draws a pinned run's branches, and returns whether it has its own. A run that differs only in the active
/// parameter lies on the current branches.
bool addPinnedBranches(PictureBuilder& builder, int run, int parameter, int quantity) {
    ModelSetup pinned = builder.runs[run].analysis->setup;
    pinned.parameterRanges = builder.scene.parameterRanges;
    if (hasSameBranches(pinned, builder.scene, parameter))
        return false;
    const Requester requester{.part = 1 + run};
    const AnalysisResult<Diagram> own = askDiagram(builder.background, pinned, parameter, requester);
    // Each run has its own R0 at a value of the parameter.
    Plot& plot = builder.plot();
    const std::shared_ptr<const MonotoneTable> current = plot.r0Axis;
    plot.r0Axis = current ? awaitR0Along(builder, pinned, parameter, requester) : nullptr;
    if (builder.await(own) && !own.stale && (plot.r0Axis || !current))
        addBranches(builder, *own.value, Height(pinned, parameter, quantity), builder.runs[run], false);
    plot.r0Axis = current;
    return true;
}

/// Whether the event is a transcritical bifurcation between an unstable branch and one outside the region,
/// which changes nothing that can be observed.
bool isUnobservable(const Bifurcation& event, const Diagram& diagram) {
    int insideEnds = 0;
    bool anyStable = false;
    for (const Branch& branch : diagram.branches) {
        for (std::size_t k = 0; k < branch.size(); ++k) {
            if (!event.isAt(branch[k].value) ||
                (branch[k].state - event.state).cwiseQuotient(diagram.scale).norm() >
                    diagramDrawingOptions.sameState)
                continue;
            for (const PointOnBranch& side : std::span(branch).subspan(k, k + 1 < branch.size() ? 2 : 1)) {
                insideEnds += side.inside ? 1 : 0;
                anyStable = anyStable || (side.inside && side.stability != Stability::Unstable);
            }
        }
    }
    return event.type == Bifurcation::Type::Transcritical && insideEnds == 2 && !anyStable;
}

void addEvents(PictureBuilder& builder, const Diagram& diagram, Height& height) {
    const Plot& plot = builder.plot();
    std::vector<Thresholds::Crossing> crossings = builder.thresholds[diagram.parameter].crossings;
    const Text threshold = thresholdLabel(builder.analysis.reproduction);
    builder.picture.report = centreManifoldReport(builder.model, diagram);

    for (const Bifurcation& event : diagram.events) {
        const bool atThreshold =
            event.direction && std::erase_if(crossings, [&](const Thresholds::Crossing& crossing) {
                                   return event.isAt(crossing.value);
                               }) > 0;
        if (!atThreshold && isUnobservable(event, diagram))
            continue;
        if (event.coefficients && builder.panel.shows(Layer::CentreManifold))
            builder.picture.say(describeCoefficients(*event.coefficients), ColorRole::Strong);
        const bool isForward = event.direction == Bifurcation::Direction::Forward;
        const Text label =
            atThreshold ? Text::join({threshold, isForward ? Text::tr("transcritical") : nameOf(event)}, "\n")
                        : nameOf(event);
        builder.addMarker({plot.place(event.value, height(event.value, event.state)),
                           event.startsOscillation() ? Shape::Square : Shape::Diamond, ColorRole::Accent,
                           label, nameOf(event)});
    }
    for (const Thresholds::Crossing& crossing : crossings) {
        builder.addVerticalLine(crossing.value, {ColorRole::Muted, Weight::Hair, Dash::Dotted});
        builder.addMarker({{plot.place(crossing.value, 0).x, plot.y.view.at(0.9)},
                           Shape::None,
                           ColorRole::Strong,
                           threshold});
    }
}

AxisNeeds heightNeeds(const PictureBuilder& builder, const Diagram* diagram, Height& height, int quantity) {
    AxisNeeds needs{
        Text::tr("%1 at equilibrium").arg(Text::symbol(builder.model.symbols.quantities[quantity]))};
    const double maxValue = diagram && quantity < builder.model.size()
                                ? diagramDrawingOptions.maxScaledValue * diagram->scale[quantity]
                                : infinity;
    Values unstable;
    for (const Branch& branch : diagram ? std::span(diagram->branches) : std::span<const Branch>()) {
        for (const PointOnBranch& point : branch) {
            double value = height(point.value, point.state);
            if (!point.inside || !(std::abs(value) <= maxValue))
                continue;
            if (std::abs(value) < diagramDrawingOptions.negligibleValue * maxValue && std::isfinite(maxValue))
                value = 0;
            if (point.stability == Stability::Unstable)
                unstable.push_back(value);
            else
                needs.extent.include(value);
        }
    }
    for (const Bifurcation& event : diagram ? std::span(diagram->events) : std::span<const Bifurcation>())
        if (const double value = height(event.value, event.state); std::abs(value) <= maxValue)
            needs.extent.include(value);
    // An unbounded unstable branch must not set the scale for the stable ones.
    const Range stable = needs.extent.range;
    const Range near = stable.isUsable()
                           ? Range{std::min(stable.low, 0.0), std::max(stable.high, 0.0)}.padded(
                                 diagramDrawingOptions.unstablePadding)
                           : Range{-infinity, infinity};
    for (const double value : unstable)
        needs.extent.include(near.clamp(value));
    if (needs.extent.range.magnitude() == 0 && quantity < builder.model.size())
        needs.extent.include(0.1 * builder.analysis.system.scale()[quantity]);
    return needs;
}

} // namespace

void drawBifurcationDiagram(PictureBuilder& builder) {
    const Model& model = builder.model;
    const Diagram* diagram = builder.await(builder.diagram);
    if (!builder.diagram.failure.empty())
        return;
    if ((!builder.diagram.stale && (!diagram || diagram->branches.empty())) && builder.explainNoEquilibria())
        return;
    if (diagram && diagram->omitsSingularBranch)
        builder.picture.say(diagram->warning(), ColorRole::Bad);
    const int parameter = diagram ? diagram->parameter : builder.scene.activeParameter;
    const int quantity = builder.quantity(builder.panel.y.name, model.leadingQuantity());
    if (model.isCounter(quantity))
        return builder.picture.say(Text::tr("Omitted as a cumulative variable: %1.")
                                       .arg(Text::symbol(model.symbols.quantities[quantity])));
    Height height(builder.scene, parameter, quantity);
    const CycleDiagram* cycles = quantity < model.size() ? cyclesAlongParameter(builder) : nullptr;

    AxisNeeds heights = heightNeeds(builder, diagram, height, quantity);
    for (const CycleBranch& branch : cycles ? std::span(cycles->branches) : std::span<const CycleBranch>())
        for (const CyclePoint& point : branch)
            if (!diagram || point.range[quantity].magnitude() <=
                                diagramDrawingOptions.maxScaledValue * diagram->scale[quantity])
                heights.extent.include(point.range[quantity]);
    for (const PhasePortrait* analysis : builder.analyses())
        for (const Equilibrium& equilibrium : analysis->equilibria.isolated)
            heights.extent.include(Height(analysis->setup, parameter, quantity)(
                analysis->setup.runSettings.parameters[parameter], equilibrium.state));
    // Leave space below zero, to show where a branch enters the region.
    if (heights.extent.range.isUsable() && heights.extent.range.low == 0)
        heights.extent.include(-0.1 * heights.extent.range.high);
    const std::shared_ptr<const MonotoneTable> r0 = awaitR0Along(builder, builder.scene, parameter);
    Plot& plot = builder.setAxes(r0 ? r0AxisOf(builder, *r0) : parameterAxis(builder, parameter), heights,
                                 {parameter, quantity, builder.picture.stale ? 0 : -1});
    plot.r0Axis = r0;
    plot.gesture = Plot::Gesture::MovesParameter;

    if (quantity < model.size())
        builder.addBand(false, {-infinity, builder.analysis.system.bounds()[quantity].low},
                        ColorRole::OutsideFill);
    const double value = builder.scene.runSettings.parameters[parameter];
    builder.addCursor(value);
    if (builder.panel.shows(Layer::OutbreakProbability) && appliesTo(Layer::OutbreakProbability, model))
        addOutbreakProbability(builder, parameter);
    bool sharesBranches = true;
    for (int run = 0; run < std::ssize(builder.runs); ++run)
        if (!builder.runs[run].isCurrent)
            sharesBranches = !addPinnedBranches(builder, run, parameter, quantity) && sharesBranches;
    if (diagram)
        addBranches(builder, *diagram, height,
                    {.colorRole = sharesBranches ? ColorRole::Strong : builder.currentColor()},
                    builder.diagram.stale);
    for (const Run& run : builder.runs) {
        const double at = run.analysis->setup.runSettings.parameters[parameter];
        const double x = plot.x.coordinateOf(r0 ? run.analysis->reproduction.r0.value_or(notANumber) : at);
        Height own(run.analysis->setup, parameter, quantity);
        for (const Equilibrium& equilibrium :
             run.isCurrent ? std::span<const Equilibrium>() : std::span(run.analysis->equilibria.isolated))
            builder.addMarker(
                {{x, plot.y.coordinateOf(own(at, equilibrium.state))}, shapeOf(equilibrium), run.colorRole});
    }
    builder.addRunLegend();
    if (cycles) {
        const auto extremes = [&](const CyclePoint& point) {
            Values values;
            for (const Vector& state : point.stroboscopicStates)
                values.push_back(state[quantity]);
            return model.dynamics.isMap() ? values
                                          : Values{point.range[quantity].low, point.range[quantity].high};
        };
        addCycleBranches(builder, *cycles, extremes, Stability::Stable);
        // A map's unstable cycles would fill the diagram.
        if (!model.dynamics.isMap())
            addCycleBranches(builder, *cycles, extremes, Stability::Unstable);
        addCycleEvents(builder, *cycles, extremes, EventNames::BesideMarks);
    }
    const std::vector<Equilibrium>& equilibria = builder.analysis.equilibria.isolated;
    for (int k = 0; k < std::ssize(equilibria) && builder.panel.shows(PlotPart::Cursor); ++k)
        builder.addMarker({plot.place(value, height(value, equilibria[k].state)), shapeOf(equilibria[k]),
                           builder.currentColor(), equilibriumLabel(equilibria[k].number),
                           equilibriumLabel(equilibria[k].number)});
    if (diagram && !builder.diagram.stale && !builder.scene.hidesAnswers)
        addEvents(builder, *diagram, height);
    const auto isNeutral = [](const Curve& curve) {
        return curve.pen.dash == Dash::Dotted && curve.pen.colorRole == ColorRole::Strong &&
               !curve.paths.empty();
    };
    builder.picture.note = std::ranges::any_of(plot.curves, isNeutral)
                               ? Text::tr("solid: stable   dashed: unstable   dotted: neutral")
                               : Text::tr("solid: stable   dashed: unstable");
}

} // namespace epiphase
