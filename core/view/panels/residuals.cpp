#include "core/scene/panel_kinds.h"
#include "core/view/panels/parts/data_points.h"

namespace epiphase {

void drawResiduals(PictureBuilder& builder) {
    if (explainNoData(builder))
        return;
    const std::vector<Observed>& columns = builder.scene.data->columns;
    const Comparison comparison(builder.scene, builder.analysis, builder.stop);
    const Scatter scatter = comparison.scatter();
    const bool isPlain = scatter.likelihood == Likelihood::Squares;
    AxisNeeds heights{isPlain ? Text::tr("observed − model") : Text::tr("deviance residual"),
                      {},
                      AxisNeeds::Ends::Symmetric};
    std::vector<Path> points(columns.size());
    for (int k = 0; k < comparison.expected.size(); ++k) {
        const Sample& sample = comparison.observed.samples[k];
        const double residual =
            -scatter.residual(comparison.observed.values[k], comparison.expected[k]).value;
        points[sample.column].push_back({sample.time, residual});
        heights.extent.include(residual);
    }
    builder.setAxes(dataTimeAxis(builder), heights);
    builder.addHorizontalLine(0, {Ink::Muted, Weight::Thin});
    const std::vector<Ink> inks = inksOfColumns(builder.scene);
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const Text name = Text::literal(columns[column].name);
        addDataPoints(builder, points[column], columns.size() == 1 ? Ink::Strong : inks[column], name);
        if (columns.size() > 1)
            builder.addKey(name, Shape::Dot, inks[column]);
    }
    builder.picture.note = misfitNote(comparison);
}

} // namespace epiphase
