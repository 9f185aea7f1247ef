#include "core/view/frames/hidden_answers.h"

namespace epiphase {
namespace {

bool tellsStability(Shape shape) {
    return shape <= Shape::NonHyperbolic;
}

bool tellsStability(ColorRole colorRole) {
    return colorRole == ColorRole::Good || colorRole == ColorRole::Bad;
}

void hideInMarkers(std::vector<Marker>& markers) {
    std::erase_if(markers, [](const Marker& marker) {
        return !tellsStability(marker.shape) &&
               (!marker.label.empty() || marker.colorRole == ColorRole::Accent);
    });
    for (Marker& marker : markers) {
        if (!tellsStability(marker.shape))
            continue;
        marker.shape = Shape::Dot;
        marker.label = marker.label.empty() ? Text{} : marker.name;
        // A marker with a name would have its coordinates in the figure's data.
        marker.name = {};
    }
}

void hideInPlot(Plot& plot) {
    // The labels of a 3-D view name its axes.
    std::vector<Marker> axisLabels;
    for (const Marker& marker : plot.markers)
        if (plot.bare && (marker.shape == Shape::None || marker.shape == Shape::Caption))
            axisLabels.push_back(marker);
    hideInMarkers(plot.markers);
    std::ranges::move(axisLabels, std::back_inserter(plot.markers));
    for (Curve& curve : plot.curves)
        if (tellsStability(curve.pen.colorRole))
            curve = {std::move(curve.paths), {ColorRole::Strong, Weight::Normal}};
    for (Arrow& arrow : plot.arrowheads)
        arrow.colorRole = tellsStability(arrow.colorRole) ? ColorRole::Strong : arrow.colorRole;
    std::erase_if(plot.legend, [](const LegendEntry& entry) {
        const bool namesBifurcation =
            entry.kind == LegendEntry::Kind::Mark && entry.pen.colorRole == ColorRole::Accent;
        return namesBifurcation || tellsStability(entry.pen.colorRole);
    });
    for (LegendEntry& entry : plot.legend)
        entry.shape = tellsStability(entry.shape) ? Shape::Dot : entry.shape;
    plot.findings.clear();
}

} // namespace

Scene withoutAnswerLayers(Scene scene) {
    for (Panel& panel : scene.panels)
        for (const Layer layer : {Layer::Basins, Layer::Separatrices, Layer::OutbreakMeasures,
                                  Layer::OutbreakProbability, Layer::PairSums})
            panel.layers.erase(layer);
    return scene;
}

void hideAnswers(PanelKind kind, Picture& picture) {
    if (picture.status != Picture::Status::Drawn || kind == PanelKind::Equations)
        return;
    // A phase plane's note only says how its arrows are drawn.
    if (kind != PanelKind::PhasePlane)
        picture.note = {};
    if (!picture.plot)
        return;
    std::erase_if(picture.blocks, [](const Block& block) { return block.colorRole != ColorRole::Bad; });
    if (kind == PanelKind::Eigenvalues)
        picture.plot->areas.clear();
    if (!picture.plot->chart)
        hideInPlot(*picture.plot);
}

} // namespace epiphase
