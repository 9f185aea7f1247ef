#pragma once

#include "core/base/dates.h"
#include "core/base/range.h"

namespace epiphase {

/// A time as one cell gives it. Some of its meaning depends on the rest of the column.
struct TimeStamp {
    enum class Kind {
        Day,
        DayInAnyOrder, ///< 01/02/2024: `month` is the first number and `day` the second.
        Week,
        IsoWeek,
        Month,
        WeekOrMonth, ///< 202401: the number is in `week`.
        DayNumber,   ///< Day 3
    };

    Kind kind = Kind::Day;
    std::optional<int> year{};
    int month = 1;
    int day = 1;
    int week = 1;
    bool hasShortYear = false;
    double timeOfDay = 0; ///< In days, on the clock as written.
};

std::optional<TimeStamp> timeStampIn(std::string_view cell);
/// 78 is 1978, and 24 is 2024.
int fullYear(int twoDigits);
/// Whether the year is plausible for case data. This distinguishes 202401 from a count.
bool isLikelyYear(int year);

/// The numbers that a spreadsheet gives the days from 1954 to 2091.
constexpr Range serialDates{20'000, 70'000};

} // namespace epiphase
