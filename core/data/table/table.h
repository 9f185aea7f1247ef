#pragma once

#include "core/base/dates.h"
#include "core/data/table/cell_numbers.h"

#include <filesystem>

namespace epiphase {

enum class DateOrder { DayFirst, MonthFirst, YearFirst };
constexpr Spellings<DateOrder, 3> dateOrders{{"day-first", "month-first", "year-first"}};

enum class DashMeaning { Zero, Missing };

/// How to read a file. Unset fields are inferred from the file. Rows and columns count from 0.
struct TableChoices {
    std::optional<int> sheet{};
    std::optional<char> separator{};
    std::optional<bool> transposed{}; ///< The table is transposed: time runs across the columns.
    std::optional<int> headingRow{};  ///< -1 for none.
    std::optional<int> timeColumn{};  ///< -1 to use the row number as the time.
    std::optional<DecimalMark> decimalMark{};
    std::optional<DateOrder> dateOrder{};
    std::optional<DashMeaning> dash{};
    std::optional<int> year{}; ///< For weeks and months that give no year.
};

struct TableColumn {
    std::string name{};
    std::vector<double> values{}; ///< NaN for a missing value.
};

/// The time series read from a file, oldest row first.
struct Table {
    std::vector<double> times{}; ///< The file's plain numbers, or else days since day zero.
    std::optional<TimeUnit> unit{};
    std::optional<Date> dayZero{};
    std::vector<TableColumn> columns{};
    std::vector<Text> notes{}; ///< Notes on ambiguous, unreadable or unevenly spaced cells.

    TableChoices reading{};  ///< The choices that applied to this file, given or inferred.
    bool lacksYears = false; ///< The cells give no year, so the user may supply one.
    std::vector<std::string> sheetNames{};
    std::vector<std::string> headings{}; ///< The headings of all columns, for choosing the time column.
    std::vector<std::string> rowNames{}; ///< Each row's position in the file.

    /// Throws InputError if the table has no dates.
    void moveDayZero(Date date);
    /// Prefers an exact match, then ignores case and accents. Throws InputError if no column matches.
    [[nodiscard]] const TableColumn& columnNamed(std::string_view name) const;
};

/// Reads CSV, TSV, pasted cells, .xlsx or .ods, which it tells apart by their contents. Throws InputError if
/// it finds no table.
Table readTable(std::string_view bytes, const TableChoices& choices = {});
bool hasTableEnding(const std::filesystem::path& path);
/// Parses a date typed into a field or a flag. Throws InputError if it is invalid or ambiguous.
Date parseDate(std::string_view text);

} // namespace epiphase
