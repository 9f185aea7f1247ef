#pragma once

#include "core/base/dates.h"
#include "core/data/table/cell_numbers.h"

#include <filesystem>

namespace epiphase {

enum class DateOrder { DayFirst, MonthFirst, YearFirst };
constexpr Spellings<DateOrder, 3> dateOrders{{"day-first", "month-first", "year-first"}};

enum class DashMeaning { Zero, Missing };

/// How to read a file. What is left empty is found from the file itself. Rows and columns count from 0.
struct TableChoices {
    std::optional<int> sheet{};
    std::optional<char> separator{};
    std::optional<bool> turned{};    ///< Time runs across the columns.
    std::optional<int> headingRow{}; ///< -1 for none.
    std::optional<int> timeColumn{}; ///< -1 to count the rows.
    std::optional<DecimalMark> decimalMark{};
    std::optional<DateOrder> dateOrder{};
    std::optional<DashMeaning> dash{};
    std::optional<int> year{}; ///< For weeks and months that name none.
};

struct TableColumn {
    std::string name{};
    std::vector<double> values{}; ///< NaN where there is none.
};

/// Numbers in time, oldest first, as they were understood.
struct Table {
    std::vector<double> times{}; ///< Numbers as they stand, or else days since day zero.
    std::optional<TimeUnit> unit{};
    std::optional<Date> dayZero{};
    std::vector<TableColumn> columns{};
    std::vector<Text> notes{}; ///< Whatever was ambiguous, unreadable or unevenly spaced.

    TableChoices reading{};  ///< Those that mattered, as they were made.
    bool lacksYears = false; ///< Its cells name none, so one can be given.
    std::vector<std::string> sheetNames{};
    std::vector<std::string> headings{}; ///< Of all columns, among which the time can be chosen.
    std::vector<std::string> rowNames{}; ///< Where each row stands in the file.

    /// Refuses a table without dates.
    void moveDayZero(Date date);
    /// Refuses a name that no column has. Case and accents count only if they must.
    [[nodiscard]] const TableColumn& columnNamed(std::string_view name) const;
};

/// Reads CSV, TSV, pasted cells, .xlsx or .ods, which it tells apart by their contents. Throws InputError if
/// it finds no table.
Table readTable(std::string_view bytes, const TableChoices& choices = {});
bool hasTableEnding(const std::filesystem::path& path);
/// A date as people type it into a field or a flag, if it can be read in only one way.
Date parseDate(std::string_view text);

} // namespace epiphase
