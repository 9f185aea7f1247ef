#include "core/view/panels/draw_panel.h"

#include "core/view/panels/parts/sampled_sensitivity.h"
#include "core/view/report/labels.h"
#include "core/view/report/sensitivity_report.h"

namespace epiphase {

void drawScatterPlot(PictureBuilder& builder) {
    constexpr Eigen::Index maxPoints = 2000;
    const std::shared_ptr<const Sensitivity> sensitivity = awaitSamples(builder);
    if (!sensitivity)
        return;
    if (sensitivity->sampledMeasure.size() == 0)
        return builder.picture.say(sensitivity->whyNone, ColorRole::Bad);
    const int plotted = plottedIndexOf(builder.scene, *sensitivity);
    const auto [parameter, range] = sensitivity->indices[plotted].varied;
    AxisNeeds values{axisLabel(builder.model, builder.model.symbols.constants[parameter])};
    values.extent.include(range);
    AxisNeeds measures{measureLabel(builder.model, sensitivity->measure)};
    for (const double value : sensitivity->sampledMeasure)
        measures.extent.include(value);
    const Plot& plot = builder.setAxes(values, measures, {parameter, -1, -1});

    Path points;
    for (Eigen::Index k = 0; k < std::min(sensitivity->sampledMeasure.size(), maxPoints); ++k)
        points.push_back(
            plot.place(sensitivity->sampledParameters(k, plotted), sensitivity->sampledMeasure[k]));
    builder.addDots(points, {ColorRole::Series1, Weight::Bold}, Text::tr("samples"));
    if (sensitivity->measure == "R0")
        builder.addHorizontalLine(1, {ColorRole::Muted, Weight::Thin, Dash::Dashed});
    builder.addMarker({plot.place(builder.scene.runSettings.parameters[parameter], sensitivity->value),
                       Shape::Diamond, ColorRole::Accent});
    builder.addLegendEntry(Text::tr("at the sliders' values"), Shape::Diamond, ColorRole::Accent);
}

} // namespace epiphase
