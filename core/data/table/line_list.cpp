#include "core/data/table/line_list.h"

#include "core/base/capacity.h"
#include "core/data/table/cell_words.h"
#include "core/data/table/interpretation.h"

namespace epiphase {
namespace {

Date periodStart(Date date, TimeUnit period) {
    // Day 0 of 1970 was a Thursday.
    constexpr int daysAfterSunday = 4;
    if (period == TimeUnit::Week)
        return date - ((date + daysAfterSunday) % 7 + 7) % 7;
    return period == TimeUnit::Day ? date : monthStart(date);
}

Date nextPeriod(Date start, TimeUnit period) {
    return period == TimeUnit::Month ? monthStart(start, 1) : start + (period == TimeUnit::Week ? 7 : 1);
}

/// One row for each distinct text of a date, with its number of patients.
Sheet tally(const RowSource& source, const Records& records, const std::vector<std::size_t>& chosen) {
    const int time = records.timeColumns[0];
    const Records::Category& dates = records.categories.at(time);
    Sheet sheet;
    sheet.separator = source.separator;
    sheet.sourceColumns = {time, time};
    sheet.sourceRows = {records.headingRow};
    sheet.set(0, 0, {"date"});
    sheet.set(0, 1, {"count"});
    std::map<std::string_view, int> rowOfDate;
    for (const std::size_t record : chosen) {
        // The time of day would give every patient a row.
        const std::string& text = dates.textOf(record);
        const std::string_view day = std::string_view(text).substr(
            0, text.find(':') == std::string::npos ? text.size() : text.find_last_of(" T", text.find(':')));
        if (meansMissing(day))
            continue;
        const auto [entry, isNew] = rowOfDate.try_emplace(day, sheet.rows());
        if (isNew)
            sheet.sourceRows.push_back(records.rows[record]);
        const double count = sheet.at(entry->second, 1).number.value_or(0) + 1;
        sheet.set(entry->second, 0, {std::string(day)});
        sheet.set(entry->second, 1, {"1", count});
    }
    return sheet;
}

} // namespace

bool isLineList(const Records& records) {
    const auto counts = [&](int column) {
        return namesCount(records.headings[column]) && !namesPlaceDetail(records.headings[column]);
    };
    const auto isMeasured = [&](int column) {
        return !namesPlaceDetail(records.headings[column]) && !namesPatientDetail(records.headings[column]);
    };
    if (!records.hasDates || records.rows.empty() || std::ranges::any_of(records.valueColumns, counts))
        return false;
    const auto isDetailBesideTheTime = [&](const std::string& heading) {
        return namesPatientDetail(heading) && &heading != &records.headings[records.timeColumns[0]];
    };
    return std::ranges::any_of(records.headings, isDetailBesideTheTime) ||
           std::ranges::none_of(records.valueColumns, isMeasured);
}

Table countPatients(const RowSource& source, const Records& records, const TableChoices& choices) {
    const std::vector<std::size_t> chosen = records.matching(choices.where);
    const TimeUnit period = choices.countBy.value_or(TimeUnit::Day);
    Table table = interpretSheet(tally(source, records, chosen),
                                 {.transposed = false,
                                  .headingRow = 0,
                                  .timeColumn = 0,
                                  .dateOrder = choices.dateOrder,
                                  .year = choices.year},
                                 RowOrder::Any);
    if (!table.dayZero && period != TimeUnit::Day)
        throw InputError(Text::tr("Counting by week or month needs dates with their year."));
    std::map<Date, double> counts;
    double counted = 0;
    for (std::size_t k = 0; k < table.times.size(); ++k) {
        if (!(std::abs(table.times[k]) < capacity::tableRows * daysIn(period)))
            refuseLargeTable();
        counts[periodStart(table.dayZero.value_or(0) + static_cast<Date>(std::floor(table.times[k])),
                           period)] += table.columns[0].values[k];
        counted += table.columns[0].values[k];
    }
    const Date first = table.dayZero ? counts.begin()->first : 0;
    table.times.clear();
    table.rowNames.clear();
    table.columns = {{"count"}};
    for (Date start = counts.begin()->first, last = counts.rbegin()->first; start <= last;
         start = nextPeriod(start, period)) {
        table.times.push_back(start - first);
        table.columns[0].values.push_back(counts[start]);
    }
    table.dayZero = table.dayZero ? std::optional(first) : std::nullopt;
    const std::string& heading = records.headings[records.timeColumns[0]];
    table.notes.insert(table.notes.begin(),
                       Text::tr("Each row is taken for one patient, and the %1 patients are counted by “%2”.")
                           .arg(static_cast<int>(counted))
                           .arg(heading));
    if (counted < static_cast<double>(chosen.size()))
        table.notes.push_back(Text::tr("Rows without a readable date, which are left out: %1.")
                                  .arg(static_cast<int>(chosen.size()) - static_cast<int>(counted)));
    table.reading.headingRow = records.headingRow;
    table.reading.timeColumn = records.timeColumns[0];
    table.reading.where = choices.where;
    table.reading.countBy = period;
    table.headings = records.headings;
    for (const auto& [column, category] : records.categories)
        for (const std::string& value : category.values)
            if (placeLevelOf(records.headings[column]) && !value.empty())
                table.places.push_back({records.headings[column], value});
    return table;
}

} // namespace epiphase
