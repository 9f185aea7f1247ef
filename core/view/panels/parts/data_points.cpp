#include "core/view/panels/parts/data_points.h"

#include "core/view/panels/parts/time_axis.h"

#include "core/base/names.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

/// The constant c if the formula is c times the quantity, and otherwise empty.
std::optional<double> factorOf(const Scene& scene, Graph& graph, NodeId formula, int quantity) {
    const Model& model = *scene.model;
    const NodeId quantityNode = model.symbols.named.at(model.symbols.quantities[quantity]);
    NodeId factor = graph.constant(1);
    while (formula != quantityNode) {
        const Node node = graph[formula];
        if (node.op != Op::Multiply && node.op != Op::Divide)
            return std::nullopt;
        const bool isFirst = node.op == Op::Divide || !graph[node.b].varies();
        if (graph[isFirst ? node.b : node.a].varies())
            return std::nullopt;
        factor = graph.make(node.op, factor, isFirst ? node.b : node.a);
        formula = isFirst ? node.a : node.b;
    }
    const Program program(graph, {&factor, 1}, model.size());
    return Evaluator(program, scene.runSettings.parameters)[0];
}

} // namespace

bool explainNoData(PictureBuilder& builder) {
    if (!builder.scene.data)
        builder.picture.say(
            Text::tr("There are no data. Drop a CSV file or a workbook on the window, or paste cells."));
    return !builder.scene.data;
}

AxisNeeds dataTimeAxis(const PictureBuilder& builder) {
    constexpr double margin = 0.02;
    AxisNeeds times = spanAxis(builder);
    Range span{builder.scene.data->times.front(), builder.scene.data->times.back()};
    span.include(builder.scene.problem().startTime());
    times.extent = {};
    times.extent.include(span.padded(margin));
    return times;
}

std::vector<ColorRole> columnColors(const Scene& scene) {
    const Model& model = *scene.model;
    std::vector<ColorRole> colorRoles;
    for (const Observed& column : scene.data->columns) {
        ColorRole colorRole = colorOf(model, indexOf(model.symbols.quantities, canonicalName(column.formula))
                                                 .value_or(model.leadingQuantity()));
        for (int other = 0; std::ranges::count(colorRoles, colorRole) > 0 && other < seriesColorCount;
             ++other)
            colorRole = seriesColor(other);
        colorRoles.push_back(colorRole);
    }
    return colorRoles;
}

void addDataPoints(PictureBuilder& builder, const Path& points, ColorRole colorRole, const Text& name,
                   double gain) {
    constexpr std::size_t manyPoints = 2000;
    constexpr double pixelsApart = 3;
    const Plot& plot = builder.plot();
    std::set<std::pair<int, int>> taken;
    for (const Point point : points) {
        const Point at = plot.place(point.x, gain * point.y);
        if (!plot.shows(at))
            continue;
        const auto cellOf = [](double fraction, double pixels) {
            return static_cast<int>(fraction * pixels / pixelsApart);
        };
        if (points.size() < manyPoints || taken
                                              .emplace(cellOf(plot.x.view.fractionOf(at.x), builder.pixels.x),
                                                       cellOf(plot.y.view.fractionOf(at.y), builder.pixels.y))
                                              .second)
            builder.addMarker(
                {.at = at, .shape = Shape::Dot, .colorRole = colorRole, .name = name, .gain = gain});
    }
}

Text goodnessOfFitNote(const DataComparison& comparison) {
    const Vector& observed = comparison.observed.values;
    const Likelihood likelihood = comparison.input.setup.likelihood;
    if (observed.size() == 0 || !comparison.expected.allFinite())
        return {};
    if (likelihood == Likelihood::Squares)
        return Text::tr("sum of squares %1").arg(comparison.sumOfSquares(), 4);
    const double value = logLikelihood(comparison.errorModel(), observed, comparison.expected);
    return std::isfinite(value) ? Text::tr("log-likelihood %1").arg(value, 4) : Text{};
}

std::vector<PrevalenceData> prevalenceDataFor(const PictureBuilder& builder,
                                              const std::vector<int>& quantities) {
    const Scene& scene = builder.scene;
    if (!scene.data)
        return {};
    Graph graph = builder.model.graph;
    std::vector<NodeId> formulas;
    // An invalid formula is ignored here, since the fit panel reports it.
    failureOf([&] { formulas = observedFormulas(scene.fitInput(), graph); });
    std::vector<PrevalenceData> columns;
    for (std::size_t k = 0; k < formulas.size(); ++k) {
        const Observed& column = scene.data->columns[k];
        for (const int quantity : quantities) {
            const auto factor = column.kind == ColumnKind::Prevalence
                                    ? factorOf(scene, graph, formulas[k], quantity)
                                    : std::nullopt;
            if (!factor)
                continue;
            PrevalenceData& prevalence =
                columns.emplace_back(PrevalenceData{quantity, Text::literal(column.name)});
            for (std::size_t row = 0; row < column.values.size(); ++row)
                prevalence.points.push_back({scene.data->times[row], column.values[row] / *factor});
        }
    }
    return columns;
}

Path observedPoints(const CaseData& data, int column) {
    Path points;
    for (std::size_t row = 0; row < data.times.size(); ++row)
        points.push_back({data.times[row], data.columns[column].values[row]});
    return points;
}

void addHoldOutLine(PictureBuilder& builder) {
    const Values& times = builder.scene.data->times;
    const auto firstHeld = std::ranges::upper_bound(times, builder.scene.fitSetup.until.value_or(infinity));
    const double next =
        firstHeld == times.end() ? Periods(*builder.scene.data).endOf(times.back()) : *firstHeld;
    const Pen pen{ColorRole::Accent, Weight::Normal};
    builder.addVerticalLine((*(firstHeld - 1) + next) / 2, pen);
    builder.addLegendEntry(Text::tr("fitted up to here"), pen);
}

} // namespace epiphase
