#pragma once

#include "core/base/dates.h"
#include "core/base/input_error.h"
#include "core/data/table/cell_numbers.h"

#include <filesystem>
#include <stop_token>

namespace epiphase {

enum class DateOrder { DayFirst, MonthFirst, YearFirst };
constexpr Spellings<DateOrder, 3> dateOrders{{"day-first", "month-first", "year-first"}};

/// The periods by which patients can be counted.
constexpr Spellings<TimeUnit, 3> countPeriods{{"day", "week", "month"}};

enum class DashMeaning { Zero, Missing };

/// Keeps the rows that have this value in this column.
struct RowFilter {
    std::string column{};
    std::string value{};

    bool operator==(const RowFilter&) const = default;
};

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
    /// A row must meet one filter of each column that has any.
    std::vector<RowFilter> where{};
    std::optional<TimeUnit> countBy{}; ///< The period by which a list of patients is counted.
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
    std::vector<RowFilter> places{};     ///< What there is to choose from in a file of several places.

    /// Throws InputError if the table has no dates.
    void moveDayZero(Date date);
    /// Prefers an exact match, then ignores case and accents. Throws InputError if no column matches.
    [[nodiscard]] const TableColumn& columnNamed(std::string_view name) const;
};

/// The file has several places, and too much of each to give them a column apiece.
class PlaceNeeded : public InputError {
public:
    explicit PlaceNeeded(std::vector<RowFilter> choices);

    std::vector<RowFilter> places;
};

/// For a file that takes seconds to read.
struct ReadingControl {
    std::stop_token stop{};
    std::function<void(double fraction)> onProgress{};
};

/// Reads CSV, TSV, pasted cells, .xlsx or .ods, which it tells apart by their contents. Throws InputError if
/// it finds no table.
Table readTable(std::string_view bytes, const TableChoices& choices = {}, const ReadingControl& control = {});
bool hasTableEnding(const std::filesystem::path& path);
/// Parses a date typed into a field or a flag. Throws InputError if it is invalid or ambiguous.
Date parseDate(std::string_view text);

} // namespace epiphase
