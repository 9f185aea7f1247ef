#include "core/view/report/forecast_report.h"

#include "core/analysis/fitting/forecast.h"

namespace epiphase {

Text coverageOf(const Forecast& forecast) {
    if (forecast.heldOut == 0)
        return {};
    return Text::tr("held out and inside the interval: %1 of %2").arg(forecast.covered).arg(forecast.heldOut);
}

Text forecastWarning(const Forecast& forecast) {
    if (forecast.failedRefits == 0)
        return {};
    return Text::tr("Refitted curves that could not be solved, and are left out of the interval: %1.")
        .arg(forecast.failedRefits);
}

Block forecastTable(const CaseData& data, const Forecast& forecast, int maxRows) {
    constexpr int digits = 4;
    Block table{.kind = Block::Kind::Table,
                .rows = {{{},
                          {Text::pattern("$t$")},
                          {Text::tr("forecast")},
                          {Text::tr("95 % prediction interval")},
                          {Text::tr("observed")}}}};
    std::map<int, int> listed;
    for (const ForecastRow& row : forecast.rows)
        if (++listed[row.column] <= maxRows)
            table.rows.push_back(
                {{Text::literal(data.columns[row.column].name)},
                 {Text::number(row.time, 2 * digits)},
                 {Text::number(row.mean, digits)},
                 {Text::tr("%1 to %2").arg(row.interval.low, digits).arg(row.interval.high, digits)},
                 {std::isnan(row.observed) ? Text{} : Text::number(row.observed, 2 * digits)}});
    return table;
}

} // namespace epiphase
