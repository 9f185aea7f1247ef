#pragma once

#include "core/base/spellings.h"
#include "core/base/text.h"

namespace epiphase {

/// Days since 1 January 1970.
using Date = int;

struct CalendarDate {
    int year = 1970;
    int month = 1;
    int day = 1;
};

/// The day from which spreadsheets count their dates.
constexpr CalendarDate spreadsheetDayZero{1899, 12, 30};

enum class TimeUnit { Day, Week, Month, Year };
constexpr Spellings<TimeUnit, 4> timeUnits{{"days", "weeks", "months", "years"}};

/// Ties a model's time to dates.
struct Calendar {
    Date dayZero = 0;
    double daysPerUnit = 1;

    /// These convert between the model's time and days since 1970.
    [[nodiscard]] double dayAt(double time) const { return dayZero + time * daysPerUnit; }
    [[nodiscard]] double timeOf(double day) const { return (day - dayZero) / daysPerUnit; }
};

/// Months and years have their average length.
double daysIn(TimeUnit unit);

/// Nothing if there is no such day in the years 1 to 9999.
std::optional<Date> dateOf(CalendarDate date);
CalendarDate calendarDateOf(Date date);
/// Whether a number of days since 1970 lies in the years 1 to 9999.
bool isInCalendar(double days);
/// The first day of the month that comes so many after the date's own.
Date monthStart(Date date, int monthsLater = 0);

enum class WeekStart { Sunday, Monday };
/// Week 1 is the first with four days in the year. Epidemiological weeks start on Sunday, and ISO's on
/// Monday.
std::optional<Date> firstDayOfWeek(int year, int week, WeekStart start = WeekStart::Sunday);

/// 1978-01-22
std::string isoDate(Date date);
std::optional<Date> parseIsoDate(std::string_view text);
Text shortMonthName(int month);

} // namespace epiphase
