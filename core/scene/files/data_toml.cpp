#include "core/scene/files/data_toml.h"

#include "core/base/capacity.h"
#include "core/scene/files/toml_writer.h"

namespace epiphase {
namespace {

std::vector<double> numbersIn(const TomlValue& list) {
    std::vector<double> numbers;
    for (const TomlValue& item : list.items())
        numbers.push_back(item.number());
    return numbers;
}

double positiveIn(const TomlValue& entry) {
    if (entry.number() <= 0)
        entry.refuse(Text::tr("A positive number is needed."));
    return entry.number();
}

std::optional<double> optionalNumber(const TomlValue& entry) {
    return entry ? std::optional(entry.number()) : std::nullopt;
}

Observed readColumn(const TomlValue& table, std::size_t rows) {
    table.allowOnly({"name", "kind", "formula", "values"});
    Observed column{table["name"].text(), table["kind"].choice(columnKinds), table["formula"].text()};
    for (const TomlValue& item : table["values"].items())
        column.values.push_back(item.numberOrMissing());
    if (column.values.size() != rows)
        table["values"].refuse(Text::tr("One value is needed for each time."));
    return column;
}

Calendar readCalendar(const TomlValue& table) {
    const std::optional<Date> date = parseIsoDate(table["day_zero"].text());
    if (!date)
        table["day_zero"].refuse(Text::tr("A date such as 2024-01-31 is needed."));
    return {*date, table["days_per_unit"] ? positiveIn(table["days_per_unit"]) : 1};
}

Estimate readEstimate(const TomlValue& table) {
    table.allowOnly({"name", "value", "low", "high", "low_is_open", "high_is_open"});
    return {table["name"].text(),
            table["value"].number(),
            {optionalNumber(table["low"]).value_or(-infinity), table["low_is_open"].flag()},
            {optionalNumber(table["high"]).value_or(infinity), table["high_is_open"].flag()}};
}

toml::table writeEstimate(const Estimate& estimate) {
    toml::table table{{"name", estimate.name}, {"value", estimate.value}};
    for (const auto& [key, end] :
         {std::pair<std::string, Estimate::End>("low", estimate.low), {"high", estimate.high}}) {
        if (std::isfinite(end.value))
            table.insert(key, end.value);
        if (end.isOpen)
            table.insert(key + "_is_open", true);
    }
    return table;
}

NameGroups readGroups(const TomlValue& list) {
    NameGroups groups;
    for (const TomlValue& group : list.items())
        if (groups.emplace_back(group.texts()).size() < 2)
            group.refuse(Text::tr("At least two names are needed."));
    return groups;
}

void putGroups(toml::table& table, const char* key, const NameGroups& groups) {
    toml::array list;
    for (const std::vector<std::string>& group : groups)
        list.push_back(listOf(group));
    if (!list.empty())
        table.insert(key, list);
}

ConfidenceBand readBand(const TomlValue& table) {
    table.allowOnly({"times", "low", "high"});
    const ConfidenceBand band{numbersIn(table["times"]), numbersIn(table["low"]), numbersIn(table["high"])};
    if (band.low.size() != band.times.size() || band.high.size() != band.times.size())
        table.refuse(Text::tr("One value is needed for each time."));
    return band;
}

} // namespace

CaseData readData(const TomlValue& table) {
    table.allowOnly({"source", "times", "columns", "day_zero", "days_per_unit", "period", "dates"});
    CaseData data{.source = table["source"].textOrEmpty(),
                  .times = numbersIn(table["times"]),
                  .showsDates = table["dates"].flag()};
    if (data.times.empty() || !std::ranges::is_sorted(data.times))
        table["times"].refuse(Text::tr("The times must be in increasing order."));
    for (const TomlValue& column : table["columns"].items())
        data.columns.push_back(readColumn(column, data.times.size()));
    if (data.columns.empty() || std::ssize(data.columns) > capacity::observedColumns)
        table["columns"].refuse(
            Text::tr("From 1 to %1 columns can be compared with the model.").arg(capacity::observedColumns));
    if (table["day_zero"])
        data.calendar = readCalendar(table);
    if (table["period"])
        data.period = positiveIn(table["period"]);
    return data;
}

toml::table writeData(const CaseData& data) {
    toml::array columns;
    for (const Observed& column : data.columns)
        columns.push_back(toml::table{{"name", column.name},
                                      {"kind", columnKinds.of(column.kind)},
                                      {"formula", column.formula},
                                      {"values", listOf(column.values)}});
    toml::table table{{"source", data.source},
                      {"times", listOf(data.times)},
                      {"columns", columns},
                      {"dates", data.showsDates}};
    if (data.calendar) {
        table.insert("day_zero", isoDate(data.calendar->dayZero));
        table.insert("days_per_unit", data.calendar->daysPerUnit);
    }
    if (data.period)
        table.insert("period", *data.period);
    return table;
}

Fit readFit(const TomlValue& table) {
    table.allowOnly({"estimates", "r0", "inseparable", "entangled", "sum_of_squares", "log_likelihood", "aic",
                     "size", "overdispersion", "bands"});
    Fit fit{.nonIdentifiable = readGroups(table["inseparable"]),
            .weaklyIdentifiable = readGroups(table["entangled"]),
            .sumOfSquares = table["sum_of_squares"].number(),
            .logLikelihood = table["log_likelihood"].number(),
            .aic = table["aic"].number(),
            .size = optionalNumber(table["size"]),
            .overdispersion = optionalNumber(table["overdispersion"])};
    for (const TomlValue& estimate : table["estimates"].items())
        fit.estimates.push_back(readEstimate(estimate));
    if (table["r0"])
        fit.r0 = readEstimate(table["r0"]);
    for (const TomlValue& band : table["bands"].items())
        fit.bands.push_back(readBand(band));
    return fit;
}

toml::table writeFit(const Fit& fit) {
    toml::array estimates;
    for (const Estimate& estimate : fit.estimates)
        estimates.push_back(writeEstimate(estimate));
    toml::array bands;
    for (const ConfidenceBand& band : fit.bands)
        bands.push_back(toml::table{
            {"times", listOf(band.times)}, {"low", listOf(band.low)}, {"high", listOf(band.high)}});
    toml::table table{{"estimates", estimates},
                      {"bands", bands},
                      {"sum_of_squares", fit.sumOfSquares},
                      {"log_likelihood", fit.logLikelihood},
                      {"aic", fit.aic}};
    if (fit.r0)
        table.insert("r0", writeEstimate(*fit.r0));
    putGroups(table, "inseparable", fit.nonIdentifiable);
    putGroups(table, "entangled", fit.weaklyIdentifiable);
    if (fit.size)
        table.insert("size", *fit.size);
    if (fit.overdispersion)
        table.insert("overdispersion", *fit.overdispersion);
    return table;
}

} // namespace epiphase
