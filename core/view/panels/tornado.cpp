#include "core/view/panels/draw_panel.h"

#include "core/view/panels/parts/sampled_sensitivity.h"
#include "core/view/report/sensitivity_report.h"

namespace epiphase {
namespace {

constexpr double barHalfHeight = 0.36;
constexpr double minPixelsPerBar = 13;

AxisNeeds indexAxis(const Model& model, const Sensitivity& sensitivity) {
    const Text measure = measureLabel(model, sensitivity.measure);
    AxisNeeds needs{Text::tr("PRCC with %1").arg(measure), {}, AxisNeeds::Ends::Symmetric};
    if (sensitivity.method == SensitivityMethod::Local)
        needs.label = Text::tr("elasticity of %1").arg(measure);
    if (sensitivity.method == SensitivityMethod::Sobol)
        needs.label = Text::tr("share of the variance of %1").arg(measure);
    if (sensitivity.method != SensitivityMethod::Local)
        needs.ends = AxisNeeds::Ends::Rounded;
    needs.extent.include(sensitivity.method == SensitivityMethod::Prcc ? Range{-1, 1} : Range{0, 0});
    for (const SensitivityIndex& index : sensitivity.indices)
        for (const double value : {index.main.value, index.main.low, index.main.high, index.total.high})
            needs.extent.include(value);
    return needs;
}

/// The markers without a shape are for exported data.
void addBar(PictureBuilder& builder, const IndexEstimate& estimate, Range heights, ColorRole colorRole,
            const Text& name) {
    Plot& plot = builder.plot();
    const double middle = heights.at(0.5);
    builder.addArea({builder.rectangle({0, estimate.value}, heights)}, colorRole);
    plot.markers.push_back({.at = plot.place(estimate.value, middle), .shape = Shape::None, .name = name});
    if (std::isnan(estimate.low))
        return;
    std::vector<Path> errorBar{{plot.place(estimate.low, middle), plot.place(estimate.high, middle)}};
    for (const double end : {estimate.low, estimate.high}) {
        errorBar.push_back({plot.place(end, heights.at(0.25)), plot.place(end, heights.at(0.75))});
        plot.markers.push_back({.at = plot.place(end, middle),
                                .shape = Shape::None,
                                .name = Text::join({name, Text::tr("95 % interval")}, ", ")});
    }
    builder.addCurve(errorBar, {ColorRole::Strong, Weight::Thin});
}

void addBarsOf(PictureBuilder& builder, const SensitivityIndex& index, double middle) {
    const Text name = Text::symbol(builder.model.symbols.constants[index.varied.parameter]);
    const Range heights{middle - barHalfHeight, middle + barHalfHeight};
    builder.plot().y.categories.push_back(name);
    builder.plot().barParameters.push_back(index.varied.parameter);
    if (std::isnan(index.total.value))
        return addBar(builder, index.main, heights,
                      index.main.value > 0 ? ColorRole::Warm3 : ColorRole::Cool3, name);
    addBar(builder, index.main, {middle, heights.high}, ColorRole::Warm4,
           Text::join({name, Text::tr("first order")}, ", "));
    addBar(builder, index.total, {heights.low, middle}, ColorRole::Warm2,
           Text::join({name, Text::tr("total")}, ", "));
}

} // namespace

void drawTornado(PictureBuilder& builder) {
    Picture& picture = builder.picture;
    const std::shared_ptr<const Sensitivity> sensitivity = awaitSensitivity(builder);
    if (!sensitivity)
        return;
    for (const Text& warning : sensitivityWarnings(builder.model, *sensitivity))
        picture.say(warning, ColorRole::Bad);
    picture.report = sensitivityReport(builder.scene.problem(), *sensitivity);
    if (!sensitivity->whyNone.empty())
        return;

    const std::vector<int> order = byInfluence(*sensitivity);
    const int count = static_cast<int>(order.size());
    const int shown = std::min(count, static_cast<int>(builder.pixels.y / minPixelsPerBar));
    AxisNeeds rows{.ends = AxisNeeds::Ends::Exact};
    rows.extent.include(Range{0.4 - shown, 0.6});
    Plot& plot = builder.setAxes(indexAxis(builder.model, *sensitivity), rows);
    plot.y = fitAxis({}, rows);
    plot.gesture = Plot::Gesture::ChoosesParameter;
    const bool marksPlotted =
        std::ranges::count(builder.scene.panels, PanelKind::ScatterPlot, &Panel::kind) > 0 &&
        !builder.scene.sensitivity.plotted.empty();
    for (int row = 0; row < count; ++row) {
        if (marksPlotted && order[row] == plottedIndexOf(builder.scene, *sensitivity))
            builder.addBand(false, {-row - 0.5, -row + 0.5}, ColorRole::OutsideFill);
        addBarsOf(builder, sensitivity->indices[order[row]], -row);
    }
    builder.addVerticalLine(0, {ColorRole::Muted, Weight::Thin});
    if (sensitivity->method == SensitivityMethod::Sobol) {
        builder.addLegendPatch(Text::tr("first order"), ColorRole::Warm4);
        builder.addLegendPatch(Text::tr("total"), ColorRole::Warm2);
    }
    picture.note =
        Text::join({sensitivityNote(*sensitivity),
                    shown < count ? Text::tr("the largest %1 of %2").arg(shown).arg(count) : Text{}},
                   ";  ");
}

} // namespace epiphase
