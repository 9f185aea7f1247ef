#pragma once

#include "core/data/table/layout.h"
#include "core/data/table/table_notes.h"

namespace epiphase {

struct CalendarColumn {
    std::vector<double> days{}; ///< One for each row of the layout; NaN if its time is invalid.
    bool isDated = true;        ///< The days count from 1970. Otherwise only their differences are known.
    bool hasDayNumbers = false; ///< The times were written as Day 1, Day 2.
    std::optional<DateOrder> order{};
    std::optional<int> year{};
    bool lacksYears = false;
    std::vector<int> auxiliaryColumns{}; ///< The columns that give the year and month.
};

/// Reads the time column as dates, weeks or months. Returns nothing if it holds plain numbers.
std::optional<CalendarColumn> readCalendar(const Layout& layout, const TableChoices& choices,
                                           TableNotes& notes);

} // namespace epiphase
