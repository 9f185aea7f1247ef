#include "core/view/panels/draw_panel.h"
#include "core/view/panels/parts/one_variable.h"
#include "core/view/panels/parts/orbit_layers.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

/// From the axis up to the graph, across to the diagonal, and so on.
void addWeb(PictureBuilder& builder, const Trajectory& orbit, int variable, Pen pen, const Text& name) {
    constexpr int maxSteps = 500;
    const Plot& plot = builder.plot();
    Path path{{plot.x.coordinateOf(orbit.state(0)[variable]), plot.y.view.low}};
    for (int step = 0; step < std::min(orbit.steps(), maxSteps); ++step) {
        const double next = orbit.state(step + 1)[variable];
        path.insert(path.end(), {plot.place(orbit.state(step)[variable], next), plot.place(next, next)});
    }
    builder.addCurve({path}, pen, name);
    constexpr std::size_t arrowedSegments = 3;
    constexpr double minArrowedPixels = 30;
    for (std::size_t k = 1; k <= arrowedSegments && k < path.size(); ++k)
        if (const Point middle = between(path[k - 1], path[k], 0.5);
            plot.shows(middle) &&
            builder.pathBuilder().pixelsBetween(path[k - 1], path[k]) > minArrowedPixels)
            builder.plot().arrowheads.push_back(
                {middle, {path[k].x - path[k - 1].x, path[k].y - path[k - 1].y}, pen.colorRole});
}

void addWebs(PictureBuilder& builder, int variable) {
    for (const Run& run : builder.runs)
        if (!run.isCurrent && run.analysis->selectedOrbit())
            addWeb(builder, *run.analysis->selectedOrbit(), variable, {run.colorRole, Weight::Thin},
                   run.name);
    builder.addRunLegend();
    for (int k = 0; k < std::ssize(builder.analysis.orbits); ++k) {
        const Trajectory& orbit = builder.analysis.orbits[k];
        const ColorRole colorRole =
            k == builder.scene.runSettings.selectedOrbit ? builder.currentColor() : ColorRole::Arrows;
        addWeb(builder, orbit, variable, {colorRole, Weight::Thin}, orbitName(k));
        const Point start{builder.plot().x.coordinateOf(orbit.state(0)[variable]), builder.plot().y.view.low};
        builder.addMarker({.at = start, .shape = Shape::Handle, .colorRole = colorRole, .orbit = k});
    }
    explainFailure(builder);
}

} // namespace

void drawCobweb(PictureBuilder& builder) {
    constexpr int samples = 400;
    ShownRate increment(builder, builder.panel.x);
    const std::string& name = builder.model.symbols.quantities[increment.variable];
    const auto atStep = [&](const char* step) {
        return Text::symbol(name + (name.find('_') == std::string::npos ? "_" : ",") + step);
    };
    AxisNeeds present = increment.needs(builder);
    present.label = atStep("n");
    AxisNeeds next = present;
    next.label = atStep("n+1");
    Plot& plot = builder.setAxes(present, next, {increment.variable, -1, -1});
    plot.gesture = Plot::Gesture::StartsOrbits;
    shadeOutside(builder, true, increment.variable);

    Path graph;
    Path diagonal;
    for (int k = 0; k <= samples; ++k) {
        const double value = plot.x.valueAt(plot.x.view.at(1.0 * k / samples));
        const Point point = plot.place(value, value + increment(value, 0));
        // A jump across much of the view is a discontinuity.
        if (k > 0 && std::abs(point.y - graph.back().y) > 0.3 * plot.y.view.width())
            graph.push_back({notANumber, notANumber});
        graph.push_back(point);
        diagonal.push_back(plot.place(value, value));
    }
    builder.addCurve({diagonal}, {ColorRole::Muted, Weight::Normal, Dash::Dashed});
    if (builder.panel.shows(PlotPart::Orbits))
        addWebs(builder, increment.variable);
    builder.addCurve({graph}, {colorOf(builder.model, increment.variable), Weight::Bold}, next.label);
    addEquilibria(builder, [&](const double* state, double /*time*/) {
        return plot.place(state[increment.variable], state[increment.variable]);
    });
}

} // namespace epiphase
