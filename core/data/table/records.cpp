#include "core/data/table/records.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/data/table/cell_words.h"
#include "core/data/table/layout.h"
#include "core/data/table/time_stamp.h"

#include <unordered_map>

namespace epiphase {
namespace {

constexpr int recordSampleRows = 100;
constexpr std::size_t maxTextColumns = 12;

/// How many of the sample's cells below the headings are numbers, dates and other text.
struct ColumnContents {
    int numbers = 0;
    int dates = 0;
    int words = 0;
};

ColumnContents contentsBelow(const Sheet& sample, int headingRow, int column) {
    const bool isOnset =
        namesOnset(sample.at(headingRow, column).text) && !namesCount(sample.at(headingRow, column).text);
    ColumnContents contents;
    for (int row = headingRow + 1; row < sample.rows(); ++row) {
        const SheetCell& cell = sample.at(row, column);
        const bool isSerialDate = isOnset && serialDates.contains(wholeNumberIn(cell).value_or(0));
        if (!isSerialDate && (isNumber(cell) || isDash(cell.text)))
            ++contents.numbers;
        else if (isSerialDate || timeStampIn(cell.text))
            ++contents.dates;
        else if (!meansMissing(cell.text))
            ++contents.words;
    }
    return contents;
}

/// The first row that fills most of the sheet's width, which no title does.
int firstFullRow(const Sheet& sample) {
    for (int row = 0; row < sample.rows(); ++row) {
        int filled = 0;
        for (int column = 0; column < sample.columns(); ++column)
            filled += sample.at(row, column).text.empty() ? 0 : 1;
        if (filled > 1 && 2 * filled > sample.columns())
            return row;
    }
    return -1;
}

/// A list of patients has several dates. The onset of symptoms is the usual one for an epidemic curve.
int timeColumnOf(const Sheet& sample, const Records& records) {
    int best = likeliestTimeColumn(sample);
    for (int column = static_cast<int>(records.headings.size()); column-- > 0;) {
        const bool isBetter =
            namesOnset(records.headings[column]) || best < 0 || namesBirth(records.headings[best]);
        const ColumnContents contents = contentsBelow(sample, records.headingRow, column);
        if (isBetter && !namesBirth(records.headings[column]) &&
            contents.dates > contents.words + contents.numbers)
            best = column;
    }
    return best;
}

/// Spellings of one name differ in case or by a last full stop. Accents count: Ipira and Ipirá are two towns.
std::string spellingKeyOf(std::string_view text) {
    std::u32string letters =
        toCodePoints(text.substr(0, text.size() - (text.size() > 1 && text.ends_with('.') ? 1 : 0)));
    for (char32_t& letter : letters)
        letter += letter >= U'À' && letter <= U'Þ' && letter != U'×' ? U'à' - U'À' : 0;
    return lowerCase(toUtf8(letters));
}

void readCategories(Records& records, const RowSource& source, const ReadingControl& control) {
    std::vector<int> columns;
    std::vector<Records::Category*> categories;
    for (auto& [column, category] : records.categories) {
        columns.push_back(column);
        categories.push_back(&category);
    }
    std::vector<std::unordered_map<std::string, int>> indices(columns.size());
    auto indicesByKey = indices;
    for (int row = records.headingRow + 1; row < source.rows; ++row) {
        reportRow(control, row, 1.0 * row / source.rows, {0.4, 0.95});
        std::vector<SheetCell> cells = source.cells(row, columns);
        if (std::ranges::all_of(cells, [](const SheetCell& cell) { return cell.text.empty(); }))
            continue;
        records.rows.push_back(row);
        for (std::size_t k = 0; k < cells.size(); ++k) {
            // Beyond the limit a column holds names or serial numbers, and its further values count as one.
            const bool isFull = indices[k].size() > capacity::tablePlaces &&
                                std::ranges::count(records.timeColumns, columns[k]) == 0;
            const auto [entry, isNew] = indices[k].try_emplace(
                isFull && !indices[k].contains(cells[k].text) ? "…" : std::move(cells[k].text));
            std::vector<std::string>& values = categories[k]->values;
            if (isNew)
                entry->second = indicesByKey[k]
                                    .try_emplace(spellingKeyOf(entry->first), static_cast<int>(values.size()))
                                    .first->second;
            if (entry->second == std::ssize(values))
                values.push_back(entry->first);
            categories[k]->ofRecord.push_back(entry->second);
            if (indices[k].size() > capacity::tableCells)
                refuseLargeTable();
        }
    }
}

} // namespace

int Records::columnNamed(const std::string& heading) const {
    for (const bool isExact : {true, false})
        for (int column = 0; column < std::ssize(headings); ++column)
            if (isExact ? headings[column] == heading : folded(headings[column]) == folded(trimmed(heading)))
                return column;
    constexpr std::ptrdiff_t mostListed = 30;
    throw InputError(
        Text::tr("The table has no column named “%1”. %2")
            .arg(heading)
            .arg(suggestion(
                heading, {headings.begin(), headings.begin() + std::min(mostListed, std::ssize(headings))})));
}

std::vector<std::size_t> Records::matching(const std::vector<RowFilter>& where) const {
    std::map<int, std::vector<bool>> isWanted;
    for (const auto& [heading, value] : where) {
        const int column = columnNamed(heading);
        const std::vector<std::string>& values = categories.at(column).values;
        std::vector<bool>& wanted = isWanted.try_emplace(column, values.size()).first->second;
        const auto isExact = [key = spellingKeyOf(value)](const std::string& text) {
            return spellingKeyOf(text) == key;
        };
        const bool hasExact = std::ranges::any_of(values, isExact);
        bool isFound = false;
        for (std::size_t k = 0; k < values.size(); ++k)
            if (hasExact ? isExact(values[k]) : folded(values[k]) == folded(trimmed(value)))
                isFound = wanted[k] = true;
        if (!isFound)
            throw InputError(Text::tr("No row has “%1” in the column “%2”. %3")
                                 .arg(value)
                                 .arg(headings[column])
                                 .arg(suggestion(value, values)));
    }
    std::vector<std::size_t> found;
    for (std::size_t record = 0; record < rows.size(); ++record)
        if (std::ranges::all_of(isWanted, [&](const auto& each) {
                return each.second[categories.at(each.first).ofRecord[record]];
            }))
            found.push_back(record);
    if (found.empty() && !where.empty())
        throw InputError(Text::tr("No row meets all of these choices."));
    return found;
}

std::optional<Records> readRecords(const RowSource& source, const TableChoices& choices,
                                   const ReadingControl& control) {
    const Sheet sample = source.head(recordSampleRows);
    Records records{.headingRow = choices.transposed == true
                                      ? firstFullRow(sample)
                                      : choices.headingRow.value_or(firstFullRow(sample))};
    if (records.headingRow < 0 || sample.columns() > capacity::tableRows / 10)
        return std::nullopt;
    for (int column = 0; column < sample.columns(); ++column) {
        records.headings.push_back(sample.at(records.headingRow, column).text);
        if (timeStampIn(records.headings.back()))
            records.valueColumns.push_back(column);
    }
    const bool headingsAreTimes = choices.transposed.value_or(records.valueColumns.size() > 1);
    if (!headingsAreTimes) {
        const int time = choices.timeColumn ? *choices.timeColumn : timeColumnOf(sample, records);
        if (time < 0 || time >= sample.columns() || isNumber({records.headings[time]}) ||
            timeStampIn(records.headings[time]))
            return std::nullopt;
        records.timeColumns = {time};
        records.valueColumns.clear();
        records.categories[time];
        const ColumnContents times = contentsBelow(sample, records.headingRow, time);
        records.hasDates = times.dates > times.numbers || namesDate(records.headings[time]);
    }
    for (int column = 0; column < sample.columns(); ++column) {
        const std::string& heading = records.headings[column];
        if (records.categories.contains(column) || (headingsAreTimes && timeStampIn(heading)))
            continue;
        const ColumnContents contents = contentsBelow(sample, records.headingRow, column);
        const bool isText = placeLevelOf(heading) || contents.words > contents.numbers + contents.dates;
        const bool givesYear = !headingsAreTimes && namesTime(heading) &&
                               unitNamedIn(heading) > unitNamedIn(records.headings[records.timeColumns[0]]);
        if (givesYear)
            records.timeColumns.push_back(column);
        else if (!headingsAreTimes && !isText && contents.dates == 0 && !heading.empty())
            records.valueColumns.push_back(column);
        if (givesYear || placeLevelOf(heading) || (isText && records.categories.size() < maxTextColumns))
            records.categories[column];
        if (records.categories.size() > 2 * maxTextColumns)
            return std::nullopt;
    }
    for (const RowFilter& filter : choices.where) {
        records.categories[records.columnNamed(filter.column)];
        std::erase(records.valueColumns, records.columnNamed(filter.column));
    }
    readCategories(records, source, control);
    return records;
}

std::vector<int> groupsBy(const Records& records, const std::vector<std::size_t>& chosen,
                          const std::vector<int>& columns) {
    std::vector<int> groups(chosen.size());
    for (const int column : columns) {
        const Records::Category& category = records.categories.at(column);
        std::unordered_map<std::size_t, int> numbers;
        for (std::size_t k = 0; k < chosen.size(); ++k)
            groups[k] = numbers
                            .try_emplace(groups[k] * category.values.size() + category.ofRecord[chosen[k]],
                                         static_cast<int>(numbers.size()))
                            .first->second;
    }
    return groups;
}

int countOf(const std::vector<int>& groups) {
    return groups.empty() ? 0 : *std::ranges::max_element(groups) + 1;
}

} // namespace epiphase
