#include "core/scene/panel_kinds.h"
#include "core/view/panels/parts/data_points.h"

namespace epiphase {

void drawResiduals(PictureBuilder& builder) {
    if (explainNoData(builder))
        return;
    const std::vector<Observed>& columns = builder.scene.data->columns;
    const DataComparison comparison(builder.scene.fitInput(), builder.analysis, builder.stop);
    const ErrorModel errorModel = comparison.errorModel();
    const bool isPlain = errorModel.likelihood == Likelihood::Squares;
    AxisNeeds heights{isPlain ? Text::tr("observed − model") : Text::tr("deviance residual"),
                      {},
                      AxisNeeds::Ends::Symmetric};
    std::vector<Path> points(columns.size());
    for (int k = 0; k < comparison.expected.size(); ++k) {
        const Sample& sample = comparison.observed.samples[k];
        const double residual =
            -errorModel.residual(comparison.observed.values[k], comparison.expected[k]).value;
        points[sample.column].push_back({sample.time, residual});
        heights.extent.include(residual);
    }
    builder.setAxes(dataTimeAxis(builder), heights);
    builder.addHorizontalLine(0, {ColorRole::Muted, Weight::Thin});
    const std::vector<ColorRole> colorRoles = columnColors(builder.scene);
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const Text name = Text::literal(columns[column].name);
        addDataPoints(builder, points[column], columns.size() == 1 ? ColorRole::Strong : colorRoles[column],
                      name);
        if (columns.size() > 1)
            builder.addLegendEntry(name, Shape::Dot, colorRoles[column]);
    }
    builder.picture.note = goodnessOfFitNote(comparison);
}

} // namespace epiphase
