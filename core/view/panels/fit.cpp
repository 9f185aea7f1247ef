#include "core/scene/panel_kinds.h"
#include "core/view/panels/parts/data_points.h"
#include "core/view/panels/parts/time_axis.h"
#include "core/view/report/fit_report.h"

namespace epiphase {
namespace {

constexpr int curvePoints = 300;

Path modelCurve(const DataComparison& comparison, int column) {
    const std::vector<Sample> samples = samplesAlong(comparison.input, column, curvePoints);
    const Vector values = comparison.read(samples);
    Path curve;
    for (int k = 0; k < std::ssize(samples); ++k)
        curve.push_back({samples[k].time, values[k]});
    return curve;
}

void addBand(PictureBuilder& builder, const ConfidenceBand& band, const Text& column) {
    const Plot& plot = builder.plot();
    Path lower;
    Path upper;
    for (std::size_t k = 0; k < band.times.size(); ++k) {
        lower.push_back(plot.place(band.times[k], band.low[k]));
        upper.push_back(plot.place(band.times[k], band.high[k]));
    }
    builder.addOutlinedBand(lower, upper, {ColorRole::Faint, Weight::Hair}, column);
}

void addResidualLines(PictureBuilder& builder, const DataComparison& comparison) {
    constexpr int maxLines = 400;
    const Observations& observed = comparison.observed;
    std::vector<Path> lines;
    for (int k = 0; k < observed.values.size() && observed.values.size() <= maxLines; ++k) {
        const double time = observed.samples[k].time;
        lines.push_back(builder.plot().placed({{time, observed.values[k]}, {time, comparison.expected[k]}}));
    }
    std::erase_if(lines, [&](const Path& line) { return !builder.plot().shows(line.back()); });
    builder.addCurve(lines, {ColorRole::Muted, Weight::Hair});
}

AxisNeeds amountsFor(const CaseData& data, const std::vector<Path>& curves, const Fit* fit) {
    // A poor guess must not flatten the data, so the axis ends at this multiple of the largest observation.
    constexpr double maxAboveData = 3;
    AxisNeeds amounts{data.columns.size() == 1 ? Text::literal(data.columns.front().name)
                                               : Text::tr("observed")};
    amounts.extent.include(0.0);
    for (const Observed& column : data.columns)
        for (const double value : column.values)
            amounts.extent.include(value);
    const double limit =
        amounts.extent.range.magnitude() > 0 ? maxAboveData * amounts.extent.range.magnitude() : infinity;
    for (const Path& curve : curves)
        for (const Point point : curve)
            amounts.extent.range.include(Range{-limit, limit}.clamp(point.y));
    for (const ConfidenceBand& band : fit ? std::span(fit->bands) : std::span<const ConfidenceBand>())
        for (const double value : band.high)
            amounts.extent.range.include(Range{-limit, limit}.clamp(value));
    return amounts;
}

void pointToHiddenCurve(PictureBuilder& builder, const Path& curve) {
    const Plot& plot = builder.plot();
    const auto isAbove = [&](Point point) { return plot.y.coordinateOf(point.y) > plot.y.view.high; };
    if (2 * std::ranges::count_if(curve, isAbove) > std::ssize(curve))
        builder.addMarker({{plot.x.view.at(0.5), plot.y.view.at(0.93)},
                           Shape::Caption,
                           ColorRole::Bad,
                           Text::tr("▲ the model is far above the data")});
}

void addPinnedRuns(PictureBuilder& builder) {
    for (const Run& run : builder.runs) {
        if (run.isCurrent)
            continue;
        const DataComparison pinned(builder.scene.fitInput(), *run.analysis, builder.stop);
        for (int column = 0; column < std::ssize(builder.scene.data->columns); ++column)
            builder.addCurve({builder.plot().placed(modelCurve(pinned, column))}, {run.colorRole},
                             run.nameFor(Text::tr("model")));
    }
    builder.addRunLegend();
}

void addFindings(PictureBuilder& builder, const Fit& fit) {
    builder.addLegendPatch(Text::tr("95 % band of the mean"), ColorRole::OutsideFill);
    builder.picture.report = fitReport(builder.scene, fit);
    // In a narrower panel the estimates would cover the data.
    constexpr double minWidth = 460;
    if (builder.pixels.x >= minWidth)
        builder.plot().findings = estimateLines(fit);
    else
        builder.picture.say(Text::join(estimateLines(fit), "\n"), ColorRole::Strong);
    for (const Text& warning : fitWarnings(builder.model, fit))
        builder.picture.say(warning, ColorRole::Bad);
    builder.picture.note = Text::join({builder.picture.note, Text::tr("AIC %1").arg(fit.aic, 4)}, ";  ");
}

} // namespace

void drawFit(PictureBuilder& builder) {
    if (explainNoData(builder))
        return;
    const Scene& scene = builder.scene;
    const CaseData& data = *scene.data;
    const int count = static_cast<int>(data.columns.size());
    const DataComparison comparison(scene.fitInput(), builder.analysis, builder.stop);
    std::vector<Path> curves;
    for (int column = 0; column < count; ++column)
        curves.push_back(modelCurve(comparison, column));
    const Fit* fit = scene.fit();
    Plot& plot = builder.setAxes(dataTimeAxis(builder), amountsFor(data, curves, fit));

    for (int column = 0; fit && column < std::min(count, static_cast<int>(fit->bands.size())); ++column)
        addBand(builder, fit->bands[column], Text::literal(data.columns[column].name));
    addResidualLines(builder, comparison);
    const bool isCompared = builder.runs.size() > 1;
    if (isCompared)
        addPinnedRuns(builder);
    const std::vector<ColorRole> colorRoles = columnColors(scene);
    for (int column = 0; column < count; ++column) {
        const Text name = Text::literal(data.columns[column].name);
        const Pen pen{isCompared ? builder.currentColor() : colorRoles[column], Weight::Bold};
        const ColorRole ofPoints = count == 1 ? ColorRole::Strong : colorRoles[column];
        builder.addCurve({plot.placed(curves[column])}, pen, meaningOfColumn(scene, data.columns[column]));
        addDataPoints(builder, observedPoints(data, column), ofPoints, name);
        if (count == 1 && !isCompared)
            builder.addLegendEntry(Text::tr("model"), pen);
        builder.addLegendEntry(count == 1 ? Text::tr("observed") : name, Shape::Dot, ofPoints);
    }
    if (scene.fitSetup.until)
        addHoldOutLine(builder);
    pointToHiddenCurve(builder, curves.front());
    addEventMarks(builder);

    builder.picture.note = goodnessOfFitNote(comparison);
    if (fit)
        addFindings(builder, *fit);
    for (const Text& warning : dataWarnings(scene))
        builder.picture.say(warning, ColorRole::Bad);
    if (comparison.orbit().failed())
        builder.picture.say(comparison.orbit().failure(), ColorRole::Bad);
}

} // namespace epiphase
