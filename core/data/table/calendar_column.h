#pragma once

#include "core/data/table/layout.h"
#include "core/data/table/table_notes.h"

namespace epiphase {

struct CalendarColumn {
    std::vector<double> days{}; ///< By row of the layout, with NaN where there is no such time.
    bool isDated = true;        ///< They count from 1970. Without a year only their differences are known.
    bool isCounted = false;     ///< They were written as Day 1, Day 2.
    std::optional<DateOrder> order{};
    std::optional<int> year{};
    bool lacksYears = false;
    std::vector<int> helpers{}; ///< The columns that give the year and month.
};

/// Reads the time column as dates, weeks or months. Nothing if it holds plain numbers.
std::optional<CalendarColumn> readCalendar(const Layout& layout, const TableChoices& choices,
                                           TableNotes& notes);

} // namespace epiphase
