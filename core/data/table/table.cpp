#include "core/data/table/table.h"

#include "core/base/capacity.h"
#include "core/base/input_error.h"
#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/data/table/cell_words.h"
#include "core/data/table/delimited.h"
#include "core/data/table/interpretation.h"
#include "core/data/table/line_list.h"
#include "core/data/table/places.h"
#include "core/data/table/time_stamp.h"
#include "core/data/table/workbook.h"
#include "core/data/table/zip_archive.h"

namespace epiphase {
namespace {

Table readRows(const RowSource& source, const TableChoices& choices, const ReadingControl& control) {
    const std::optional<Records> records = readRecords(source, choices, control);
    if (records && isLineList(*records))
        return countPatients(source, *records, choices);
    if (choices.countBy)
        throw InputError(Text::tr("Only a list of patients can be counted by day, week or month. It has a "
                                  "date in each row, and no column of counts."));
    if (std::optional<Table> table = records ? readPlaces(source, *records, choices) : std::nullopt)
        return std::move(*table);
    if (!choices.where.empty())
        throw InputError(Text::tr("Rows can be chosen only in a table with a row of headings."));
    return interpretSheet(source.head(source.rows), choices);
}

/// Reads the first sheet whose table has a time column, or else the first that has a table.
Table readWorkbook(const Workbook& book, const TableChoices& choices) {
    constexpr int maxSheetsTried = 20;
    const std::vector<std::string> names = book.sheetNames();
    const int count = static_cast<int>(names.size());
    const int first = choices.sheet.value_or(0);
    if (choices.sheet && first >= count)
        throw InputError(Text::tr("The workbook has no sheet %1.").arg(first + 1));
    std::optional<Table> found;
    std::optional<Text> firstFailure;
    for (int index = first; index < std::min(count, choices.sheet ? first + 1 : maxSheetsTried); ++index) {
        const Sheet sheet = book.sheet(index);
        Table table;
        try {
            table = readRows(rowsOf(sheet), choices, {});
        } catch (const PlaceNeeded&) {
            throw;
        } catch (const InputError& error) {
            firstFailure = firstFailure.value_or(error.diagnostic().located());
            continue;
        }
        table.reading.sheet = index;
        const bool hasTime = table.reading.timeColumn >= 0;
        if (!found || hasTime)
            found = std::move(table);
        if (hasTime)
            break;
    }
    if (!found && !firstFailure)
        refuseDamagedWorkbook();
    if (!found)
        throw InputError(*firstFailure);
    found->sheetNames = names;
    if (count > 1 && !choices.sheet)
        found->notes.insert(
            found->notes.begin(),
            Text::tr("Of the %1 sheets, “%2” is read.").arg(count).arg(names[*found->reading.sheet]));
    return std::move(*found);
}

} // namespace

void Table::moveDayZero(Date date) {
    if (!dayZero)
        throw InputError(
            Text::tr("A day zero needs a table with dates, or with weeks or months and their year."));
    for (double& time : times)
        time += *dayZero - date;
    dayZero = date;
}

const TableColumn& Table::columnNamed(std::string_view name) const {
    std::vector<std::string> names;
    std::vector<std::string> foldedNames;
    for (const TableColumn& column : columns) {
        names.push_back(column.name);
        foldedNames.push_back(folded(column.name));
    }
    for (const auto index : {indexOf(names, name), indexOf(foldedNames, folded(trimmed(name)))})
        if (index)
            return columns[*index];
    throw InputError(Text::tr("The table has no column of numbers named “%1”. %2")
                         .arg(std::string(name))
                         .arg(suggestion(name, names)));
}

Table readTable(std::string_view bytes, const TableChoices& choices, const ReadingControl& control) {
    if (bytes.size() > capacity::tableBytes)
        refuseLargeTable();
    if (bytes.starts_with("\xd0\xcf\x11\xe0"))
        throw InputError(Text::tr("This is an old .xls workbook, or one with a password. Save it as .xlsx "
                                  "without a password, or as CSV."));
    if (!bytes.starts_with("PK\3\4"))
        return readRows(readDelimited(bytes, choices.separator, control), choices, control);
    return readWorkbook(*openWorkbook(bytes), choices);
}

bool hasTableEnding(const std::filesystem::path& path) {
    const std::u8string ending = path.extension().u8string();
    return indexOf({".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".ods"},
                   lowerCase({ending.begin(), ending.end()}))
        .has_value();
}

Date parseDate(std::string_view text) {
    using Kind = TimeStamp::Kind;
    std::optional<Date> date;
    if (const auto stamp = timeStampIn(trimmed(text)); stamp && stamp->year) {
        const std::optional<Date> asWritten = dateOf({*stamp->year, stamp->month, stamp->day});
        const std::optional<Date> swapped = dateOf({*stamp->year, stamp->day, stamp->month});
        if (stamp->kind == Kind::Day)
            date = asWritten;
        else if (stamp->kind == Kind::DayInAnyOrder && (!asWritten || !swapped || asWritten == swapped))
            date = asWritten ? asWritten : swapped;
    }
    if (!date)
        throw InputError(
            Text::tr("“%1” is not an unambiguous date. Write it like 2024-01-31.").arg(std::string(text)));
    return *date;
}

} // namespace epiphase
