#include "core/view/panels/draw_panel.h"

#include "core/analysis/fitting/forecast.h"
#include "core/analysis/numerics/parallel_loop.h"
#include "core/view/panels/parts/data_points.h"
#include "core/view/report/fit_report.h"
#include "core/view/report/forecast_report.h"

namespace epiphase {
namespace {

constexpr int maxDrawnRows = 150;
constexpr int maxReportedRows = 20;

AxisNeeds forecastAmounts(const CaseData& data, const Forecast* forecast) {
    // An interval from few rows can be enormous, and must not flatten the data.
    constexpr double maxAboveCurve = 1.5;
    AxisNeeds amounts{data.columns.size() == 1 ? Text::literal(data.columns.front().name)
                                               : Text::tr("observed")};
    amounts.extent.include(0.0);
    for (const Observed& column : data.columns)
        for (const double value : column.values)
            amounts.extent.include(value);
    if (!forecast)
        return amounts;
    Range& range = amounts.extent.range;
    const bool looksBack = forecast->heldOut > 0;
    const double limitOfMeans = looksBack ? maxAboveCurve * range.high : infinity;
    for (const ForecastRow& row : forecast->rows)
        range.include(std::min(row.mean, limitOfMeans));
    const double limit = maxAboveCurve * range.high;
    for (const ForecastRow& row : forecast->rows)
        range.include(std::min(row.interval.high, limit));
    return amounts;
}

void addForecastOf(PictureBuilder& builder, const Forecast& forecast, int column, Pen pen) {
    const Plot& plot = builder.plot();
    const Observed& observed = builder.scene.data->columns[column];
    Path lower;
    Path upper;
    for (const ForecastRow& row : forecast.rows) {
        if (row.column != column)
            continue;
        lower.push_back(plot.place(row.time, row.interval.low));
        upper.push_back(plot.place(row.time, row.interval.high));
    }
    builder.addOutlinedBand(lower, upper, {pen.colorRole, Weight::Hair, Dash::Solid, pen.faded},
                            Text::literal(observed.name));
    builder.addCurve({plot.placed(forecast.curves[column])}, pen, meaningOfColumn(builder.scene, observed));
}

} // namespace

void drawForecast(PictureBuilder& builder) {
    if (explainNoData(builder))
        return;
    const Scene& scene = builder.scene;
    const CaseData& data = *scene.data;
    const int count = static_cast<int>(data.columns.size());
    AnalysisResult<Forecast> result;
    if (scene.fitSetup.free.empty())
        builder.picture.say(Text::tr("Choose at least one parameter or initial value to fit."),
                            ColorRole::Bad);
    else
        result = builder.background.ask(findForecast,
                                        {scene.fitInput(), scene.endTime, maxDrawnRows, availableThreads()});
    const Forecast* forecast = builder.await(result);
    if (forecast && std::ssize(forecast->curves) != count)
        forecast = nullptr;

    AxisNeeds times = dataTimeAxis(builder);
    times.extent.include(scene.endTime);
    Plot& plot = builder.setAxes(times, forecastAmounts(data, forecast));
    plot.gesture = Plot::Gesture::HoldsOutRows;
    const std::vector<ColorRole> colorRoles = columnColors(scene);
    for (int column = 0; column < count; ++column) {
        const Text name = Text::literal(data.columns[column].name);
        const ColorRole ofPoints = count == 1 ? ColorRole::Strong : colorRoles[column];
        if (forecast)
            addForecastOf(builder, *forecast, column,
                          {colorRoles[column], Weight::Bold, Dash::Solid, result.stale});
        addDataPoints(builder, observedPoints(data, column), ofPoints, name);
        builder.addLegendEntry(count == 1 ? Text::tr("observed") : name, Shape::Dot, ofPoints);
    }
    builder.addLegendPatch(Text::tr("95 % prediction interval"), ColorRole::OutsideFill);
    addHoldOutLine(builder);
    if (!forecast)
        return;
    builder.picture.note =
        forecast->heldOut > 0 ? coverageOf(*forecast) : Text::tr("drag the line to hold out rows");
    builder.picture.report = {forecastTable(data, *forecast, maxReportedRows),
                              {Block::Kind::Paragraph, coverageOf(*forecast)}};
    if (const Text warning = forecastWarning(*forecast); !warning.empty())
        builder.picture.say(warning, ColorRole::Bad);
}

} // namespace epiphase
