#include "core/analysis/cycles/orbit_diagram.h"
#include "core/scene/panel_kinds.h"
#include "core/view/panels/parts/cycle_layers.h"
#include "core/view/report/labels.h"

namespace epiphase {

namespace {

/// The diagram is computed anew for a zoomed view, so that it gains detail.
OrbitDiagramInput inputForView(const PictureBuilder& builder, int quantity) {
    const Scene& scene = builder.scene;
    const Dynamics& dynamics = builder.model.dynamics;
    const ParameterSweep whole = scene.sweepOf(scene.activeParameter);
    ParameterSweep sweep = whole;
    if (const std::optional<Range> view = builder.panel.x.range) {
        const Range shown{whole.parameterRange.range.clamp(view->low),
                          whole.parameterRange.range.clamp(view->high)};
        sweep.parameterRange.range = shown.isUsable() ? shown : whole.parameterRange.range;
    }
    const double endTime = dynamics.seasonal || dynamics.isMap() ? 0 : scene.endTime;
    return {sweeping(scene.problem(), whole), sweep, quantity, endTime, builder.panel.y.range};
}

Text heightLabel(const Model& model, int quantity) {
    const Text symbol = Text::symbol(model.symbols.quantities[quantity]);
    if (model.dynamics.isMap())
        return symbol;
    return (model.dynamics.seasonal ? Text::tr("%1, once per period") : Text::tr("peaks of %1")).arg(symbol);
}

/// A map's diagram has many points for each pixel. Those in adjacent pixels of a column become one line.
void addColumns(PictureBuilder& builder, const Path& points, Pen pen, const Text& name) {
    constexpr double maxGapInPixels = 1.5;
    const Plot& plot = builder.plot();
    const double maxGap = maxGapInPixels * plot.y.view.width() / builder.pixels.y;
    Curve curve{{}, pen, name};
    for (const Point point : points) {
        if (!plot.shows(point))
            continue;
        Path* last = curve.paths.empty() ? nullptr : &curve.paths.back();
        if (last && last->back().x == point.x && point.y - last->back().y <= maxGap)
            *last = {last->front(), point};
        else
            curve.paths.push_back({point});
    }
    builder.plot().curves.push_back(std::move(curve));
}

/// Marks where a fixed point on the attractor that is drawn doubles its period.
void addFirstDoublings(PictureBuilder& builder, const Diagram& diagram, const Path& points, int variable) {
    constexpr double reach = 0.02;
    const Plot& plot = builder.plot();
    for (const Bifurcation& event : diagram.events) {
        const Point at = plot.place(event.value, event.state[variable]);
        const auto isNear = [&](Point point) {
            return std::abs(point.x - at.x) < reach * plot.x.view.width() &&
                   std::abs(point.y - at.y) < reach * plot.y.view.width();
        };
        if (event.type == Bifurcation::Type::PeriodDoubling && std::ranges::any_of(points, isNear))
            builder.addMarker({at, Shape::Triangle, ColorRole::Accent, {}, nameOf(event)});
    }
}

void addExponents(PictureBuilder& builder, Path exponents, bool isStale) {
    // The exponent falls without bound at a superstable cycle, so the axis leaves out the lowest values.
    constexpr double hiddenShare = 0.05;
    constexpr double minPixels = 110;
    Values values;
    for (const Point point : exponents)
        if (std::isfinite(point.y))
            values.push_back(point.y);
    if (values.empty() || builder.pixels.y < minPixels || builder.scene.hidesAnswers)
        return;
    std::ranges::sort(values);
    const double low =
        std::min(0.0, values[static_cast<std::size_t>(hiddenShare * static_cast<double>(values.size()))]);
    AxisNeeds needs{Text::pattern("$λ_{max}$")};
    needs.extent.include(Range{low, std::max(values.back(), -low / 4)});
    Plot lower{.x = builder.plot().x, .y = fitAxis({}, needs)};
    for (Point& point : exponents)
        point = lower.place(point.x, std::max(point.y, lower.y.view.low));
    builder.addLowerPlot(std::move(lower), [&] {
        builder.addBand(false, {0, infinity}, ColorRole::BadFill);
        builder.addCursor(builder.scene.runSettings.parameters[builder.scene.activeParameter]);
        builder.addCurve({exponents}, {ColorRole::Series1, Weight::Thin, Dash::Solid, isStale},
                         Text::tr("largest Lyapunov exponent"));
    });
    builder.picture.note = Text::tr("below: the largest Lyapunov exponent, positive in chaos");
}

} // namespace

void drawOrbitDiagram(PictureBuilder& builder) {
    const Model& model = builder.model;
    const Scene& scene = builder.scene;
    const int parameter = scene.activeParameter;
    const int quantity = builder.quantity(builder.panel.y.name, model.leadingQuantity());
    if (model.isCounter(quantity))
        return builder.picture.say(Text::tr("Omitted as a cumulative variable: %1.")
                                       .arg(Text::symbol(model.symbols.quantities[quantity])));
    const auto result =
        builder.background.ask(findOrbitDiagram, inputForView(builder, quantity), {builder.index});
    const OrbitDiagram* diagram = builder.await(result);
    const bool fits = diagram && diagram->parameter == parameter && diagram->quantity == quantity;
    Path points = fits ? diagram->points : Path();
    AxisNeeds heights{heightLabel(model, quantity)};
    for (const Point point : points)
        heights.extent.include(point.y);
    Plot& plot = builder.setAxes(parameterAxis(builder, parameter), heights,
                                 {parameter, quantity, result.stale ? 0 : -1});
    plot.gesture = Plot::Gesture::MovesParameter;
    builder.addCursor(scene.runSettings.parameters[parameter]);
    for (Point& point : points)
        point = plot.place(point.x, point.y);
    if (model.dynamics.isMap())
        addColumns(builder, points, {ColorRole::Strong, Weight::Thin, Dash::Solid, result.stale},
                   heights.label);
    else
        builder.addDots(points, {ColorRole::Strong, Weight::Bold, Dash::Solid, result.stale}, heights.label);

    if (builder.diagram.value && builder.diagram.value->parameter == parameter && quantity < model.size())
        addFirstDoublings(builder, *builder.diagram.value, points, quantity);
    if (const CycleDiagram* cycles = quantity < model.size() ? cyclesAlongParameter(builder) : nullptr) {
        const auto heightsOf = [&](const CyclePoint& point) {
            Values values;
            for (const Vector& state : point.stroboscopicStates)
                values.push_back(state[quantity]);
            return !values.empty() ? values : Values{point.range[quantity].high};
        };
        // Labels would cover the cascade that they name.
        addCycleEvents(builder, *cycles, heightsOf, EventNames::InLegend);
    }
    for (const Thresholds::Crossing& crossing : builder.thresholds[parameter].crossings) {
        builder.addVerticalLine(crossing.value, {ColorRole::Muted, Weight::Hair, Dash::Dotted});
        builder.addMarker({{plot.x.coordinateOf(crossing.value), plot.y.view.at(0.9)},
                           Shape::None,
                           ColorRole::Strong,
                           thresholdLabel(builder.analysis.reproduction)});
    }
    builder.picture.note = Text::tr("two lines: period 2   a cloud: aperiodic");
    if (fits)
        addExponents(builder, diagram->exponents, result.stale);
}

} // namespace epiphase
