#include "core/view/panels/draw_panel.h"

#include "core/analysis/control/optimal_control.h"
#include "core/analysis/portrait/outbreak.h"
#include "core/analysis/portrait/quantity_reader.h"
#include "core/view/panels/parts/time_axis.h"
#include "core/view/panels/parts/time_curves.h"
#include "core/view/report/control_report.h"
#include "core/view/report/labels.h"

namespace epiphase {

void drawControlledEpidemic(PictureBuilder& builder) {
    constexpr int intervals = 800;
    const OptimalControl* solution = builder.optimalSolution();
    const Trajectory* without = builder.analysis.selectedOrbit();
    if (!solution || !without)
        return;
    const Model& model = builder.model;
    const int quantity = builder.quantity(builder.panel.y.name, model.leadingQuantity());
    Values times;
    for (int k = 0; k <= intervals; ++k)
        times.push_back(solution->system->input.span().at(static_cast<double>(k) / intervals));
    const Matrix values = solution->quantitiesAt(times);
    AxisNeeds amounts{axisLabel(model, model.symbols.quantities[quantity])};
    amounts.extent.include(0.0);
    QuantityReader(builder.analysis, quantity).extend(amounts.extent, *without);
    Path path;
    for (int k = 0; k <= intervals; ++k) {
        path.push_back({times[k], values(quantity, k)});
        amounts.extent.include(path.back().y);
    }
    const Plot& plot = builder.setAxes(spanAxis(builder), amounts, {-1, quantity, -1});

    const bool areZero = controlsAreZero(builder.scene.problem());
    const Text uncontrolled = areZero ? Text::tr("without control") : Text::tr("constant controls");
    const Pen thin{ColorRole::Muted, Weight::Normal, Dash::Dashed};
    const Pen bold{colorOf(model, quantity), Weight::Bold};
    addSeries(builder, builder.analysis, quantity, thin, uncontrolled);
    builder.addCurve({plot.placed(path)}, bold, Text::tr("optimal control"));
    builder.addLegendEntry(uncontrolled, thin);
    builder.addLegendEntry(Text::tr("optimal control"), bold);
    if (const Block verdict = verdictOn(*solution); verdict.colorRole == ColorRole::Bad)
        builder.picture.blocks.push_back(verdict);
    if (std::isnan(solution->infections))
        return;
    builder.picture.note = Text::tr("infections go from %2 to %1")
                               .arg(solution->infections)
                               .arg(Incidence(builder.analysis.system, *without).total());
    builder.picture.report = {{Block::Kind::Paragraph, builder.picture.note}};
}

} // namespace epiphase
