#include "core/view/panels/draw_panel.h"

#include "core/analysis/control/optimal_control.h"
#include "core/view/panels/parts/time_axis.h"
#include "core/view/report/control_report.h"
#include "core/view/report/labels.h"

namespace epiphase {

void drawControls(PictureBuilder& builder) {
    const OptimalControl* solution = builder.optimalSolution();
    if (!solution)
        return;
    const ControlledSystem& system = *solution->system;
    const std::vector<ControlProblem::Control>& controls = builder.model.control.value().controls;
    const auto labelOf = [&](int j) {
        return axisLabel(builder.model, builder.model.symbols.constants[controls[j].parameter]);
    };
    AxisNeeds values{system.controlCount == 1 ? labelOf(0) : Text::tr("control")};
    values.extent.include(Range{solution->controls.minCoeff(), solution->controls.maxCoeff()});
    // Bounds that are only a safeguard must not flatten the curves.
    const Range near = values.extent.range.padded(4);
    for (int j = 0; j < system.controlCount; ++j)
        for (const double bound : {system.low[j], system.high[j]})
            if (near.contains(bound) || !near.isUsable())
                values.extent.include(bound);
    const Plot& plot = builder.setAxes(spanAxis(builder), values);

    const auto intervals = static_cast<double>(solution->controls.cols() - 1);
    for (int j = 0; j < system.controlCount; ++j) {
        const Pen pen{seriesColor(j + 2), Weight::Bold};
        Path path;
        for (int node = 0; node < solution->controls.cols(); ++node)
            path.push_back(plot.place(system.input.span().at(node / intervals), solution->controls(j, node)));
        builder.addHorizontalLine(system.high[j], {pen.colorRole, Weight::Hair, Dash::Dotted});
        builder.addCurve({path}, pen, labelOf(j).firstPart());
        if (system.controlCount > 1)
            builder.addLegendEntry(labelOf(j), pen);
    }
    builder.picture.note = describeCosts(*solution);
    builder.picture.blocks.push_back(verdictOn(*solution));
    builder.picture.report = {{Block::Kind::Paragraph, builder.picture.note}, controlTable(*solution)};
}

} // namespace epiphase
