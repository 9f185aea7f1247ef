#include "core/analysis/cycles/orbit_diagram.h"
#include "core/scene/panel_kinds.h"
#include "core/view/panels/parts/cycle_layers.h"
#include "core/view/report/labels.h"

namespace epiphase {

void drawOrbitDiagram(PictureBuilder& builder) {
    const Model& model = builder.model;
    const Scene& scene = builder.scene;
    const int parameter = scene.activeParameter;
    const int quantity = builder.quantity(builder.panel.y.name, model.leadingVariable());
    if (model.isCounter(quantity))
        return builder.picture.say(Text::tr("Omitted as a cumulative variable: %1.")
                                       .arg(Text::symbol(model.symbols.quantities[quantity])));
    const ParameterSweep sweep = scene.sweepOf(parameter);
    const double endTime = model.dynamics.seasonal ? 0 : scene.endTime;
    const auto result = builder.background.ask(
        findOrbitDiagram, {sweeping(scene.problem(), sweep), sweep, quantity, endTime}, {builder.index});
    const OrbitDiagram* diagram = builder.await(result);
    Path points = diagram && diagram->parameter == parameter && diagram->quantity == quantity
                      ? diagram->points
                      : Path();

    AxisNeeds heights{(model.dynamics.seasonal ? Text::tr("%1, once per period") : Text::tr("peaks of %1"))
                          .arg(Text::symbol(model.symbols.quantities[quantity]))};
    for (const Point point : points)
        heights.extent.include(point.y);
    Plot& plot = builder.setAxes(parameterAxis(builder, parameter), heights,
                                 {parameter, quantity, result.stale ? 0 : -1});
    plot.gesture = Plot::Gesture::MovesParameter;
    builder.addCursor(scene.runSettings.parameters[parameter]);
    for (Point& point : points)
        point = plot.place(point.x, point.y);
    builder.addDots(points, {ColorRole::Strong, Weight::Bold, Dash::Solid, result.stale}, heights.label);

    if (const CycleDiagram* cycles = quantity < model.size() ? cyclesAlongParameter(builder) : nullptr) {
        const auto heightsOf = [&](const CyclePoint& point) {
            Values values;
            for (const Vector& state : point.stroboscopicStates)
                values.push_back(state[quantity]);
            return model.dynamics.seasonal ? values : Values{point.range[quantity].high};
        };
        addCycleEvents(builder, *cycles, heightsOf);
    }
    for (const Thresholds::Crossing& crossing : builder.thresholds[parameter].crossings) {
        builder.addVerticalLine(crossing.value, {ColorRole::Muted, Weight::Hair, Dash::Dotted});
        builder.addMarker({{plot.x.coordinateOf(crossing.value), plot.y.view.at(0.9)},
                           Shape::None,
                           ColorRole::Strong,
                           thresholdLabel(builder.analysis.reproduction)});
    }
    builder.picture.note = Text::tr("two lines: period 2   a cloud: aperiodic");
}

} // namespace epiphase
