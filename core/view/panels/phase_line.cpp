#include "core/view/panels/parts/one_variable.h"
#include "core/view/panels/parts/orbit_layers.h"
#include "core/view/report/labels.h"

namespace epiphase {

void drawPhaseLine(PictureBuilder& builder) {
    constexpr int samples = 400;
    ShownRate rate(builder, builder.panel.x);
    const AxisNeeds values = rate.needs(builder);
    const std::string name = builder.model.symbols.quantities[rate.variable] + "'";
    AxisNeeds rates{Text::symbol(name)};
    rates.extent.include(0.0);
    const Axis preview = fitAxis(builder.panel.x, values);
    for (int k = 0; k <= samples; ++k)
        rates.extent.include(rate(preview.valueAt(preview.view.at(static_cast<double>(k) / samples)), 0));
    rates.extent.range = rates.extent.range.padded(0.08);
    Plot& plot = builder.setAxes(values, rates, {rate.variable, -1, -1});
    plot.gesture = Plot::Gesture::StartsOrbits;
    plot.showsStates = true;
    shadeOutside(builder, true, rate.variable);

    Path graph;
    for (int k = 0; k <= samples; ++k) {
        const double coordinate = plot.x.view.at(static_cast<double>(k) / samples);
        const Point point{coordinate, plot.y.coordinateOf(rate(plot.x.valueAt(coordinate), 0))};
        // A jump from far above to far below is a pole.
        if (k > 0 && point.y * graph.back().y < 0 &&
            std::abs(point.y - graph.back().y) > 0.5 * plot.y.view.width())
            graph.push_back({notANumber, notANumber});
        graph.push_back(point);
        if (k % 40 == 20 && point.y != 0 && point.isFinite() && plot.shows({coordinate, 0}))
            plot.arrowheads.push_back({{coordinate, 0}, {std::copysign(1.0, point.y), 0}, ColorRole::Strong});
    }
    builder.addHorizontalLine(0, {ColorRole::Strong, Weight::Normal});
    builder.addCurve({graph}, {colorOf(builder.model, rate.variable), Weight::Bold}, Text::symbol(name));
    const Projection project = [&](const double* state, double /*time*/) {
        return plot.place(state[rate.variable], 0);
    };
    if (const Trajectory* orbit = builder.analysis.selectedOrbit();
        orbit && builder.panel.shows(PlotPart::Orbits))
        builder.addMarker({.at = project(orbit->state(0), 0),
                           .shape = Shape::Handle,
                           .orbit = builder.scene.runSettings.selectedOrbit});
    addContinua(builder, builder.analysis.equilibria.continua, project);
    addEquilibria(builder, project);
}

} // namespace epiphase
