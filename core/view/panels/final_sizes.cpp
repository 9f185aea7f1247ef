#include "core/scene/panel_kinds.h"
#include "core/view/panels/parts/histogram.h"
#include "core/view/panels/parts/stochastic_runs.h"

namespace epiphase {

void drawFinalSizes(PictureBuilder& builder) {
    const PanelRuns runs(builder, {}, builder.scene.stochastic.runs);
    const Histogram histogram(runs.largest() ? runs.largest()->summary : RunSummary{});
    AxisNeeds cases{histogram.label};
    cases.extent.include(Range{0, histogram.upperEdge()});
    AxisNeeds percentages{Text::tr("% of the runs")};
    percentages.extent.include(Range{0, std::max(histogram.height(), 1.0)});
    const Plot& plot = builder.setAxes(cases, percentages);
    const auto place = [&](double x, double y) {
        const Point point = plot.place(x, y);
        return Point{std::isnan(point.x) ? plot.x.view.low : point.x,
                     std::isnan(point.y) ? plot.y.view.low : point.y};
    };
    addBars(builder, histogram, runs.isStale(), place);
    for (std::size_t bar = 0; bar < histogram.all.size(); ++bar)
        builder.addMarker({.at = plot.place(static_cast<double>(bar) * histogram.width, histogram.all[bar]),
                           .shape = Shape::None,
                           .name = Text::tr("bar from this size")});
    builder.addLegendPatch(Text::tr("early extinction"), earlyColor);
    builder.addLegendPatch(Text::tr("outbreak"), ColorRole::Warm4);
    runs.report(builder);
}

} // namespace epiphase
