#include "core/view/picture/date_ticks.h"

namespace epiphase {
namespace {

/// A date within this many days beyond an end of the view counts as inside it.
constexpr double dayTolerance = 1e-9;

Text yearName(int year) {
    return Text::literal(std::to_string(year));
}

Date firstDayOf(const Calendar& calendar, Range times) {
    return static_cast<Date>(std::ceil(calendar.dayAt(times.low) - dayTolerance));
}

Text dayName(Date date) {
    const CalendarDate day = calendarDateOf(date);
    return Text::pattern("%1 %2").arg(day.day).arg(shortMonthName(day.month));
}

Text monthName(Date date) {
    const CalendarDate day = calendarDateOf(date);
    return day.month == 1 ? yearName(day.year) : shortMonthName(day.month);
}

int monthsBetweenTicks(double minDays) {
    for (const int months : {1, 2, 3, 6})
        if (months * daysIn(TimeUnit::Month) >= minDays)
            return months;
    return 12 * static_cast<int>(roundUpNicely(std::max(1.0, minDays / daysIn(TimeUnit::Year))));
}

} // namespace

bool canShowDates(const Calendar& calendar, Range times) {
    constexpr double minDays = 3;
    return isInCalendar(calendar.dayAt(times.low)) && isInCalendar(calendar.dayAt(times.high)) &&
           times.width() * calendar.daysPerUnit >= minDays;
}

std::vector<Axis::Tick> dateTicks(const Calendar& calendar, Range times, double maxCount) {
    // "22 Jan" is wider than a number.
    constexpr double relativeLabelWidth = 1.25;
    const double minDays = times.width() * calendar.daysPerUnit / maxCount;
    const Date first = firstDayOf(calendar, times);
    const double last = calendar.dayAt(times.high) + dayTolerance;
    std::vector<Axis::Tick> ticks;
    for (const int step : {1, 2, 3, 4, 7, 14}) {
        if (step < relativeLabelWidth * minDays)
            continue;
        // Counted from day zero, so that they stay put while the view moves.
        for (Date date = first + ((calendar.dayZero - first) % step + step) % step; date <= last;
             date += step)
            ticks.push_back({calendar.timeOf(date), dayName(date)});
        return ticks;
    }
    const int step = monthsBetweenTicks(minDays);
    const CalendarDate start = calendarDateOf(first);
    const int monthsPastTick = (12 * start.year + start.month - 1) % step;
    for (Date date = monthStart(first, -monthsPastTick); date <= last; date = monthStart(date, step))
        if (date >= first)
            ticks.push_back({calendar.timeOf(date), monthName(date)});
    return ticks;
}

Text dateLabel(const Calendar& calendar, Range times) {
    const int first = calendarDateOf(firstDayOf(calendar, times)).year;
    const int last = calendarDateOf(static_cast<Date>(std::floor(calendar.dayAt(times.high)))).year;
    return Text::tr("date (%1)")
        .arg(first == last ? yearName(first) : Text::join({yearName(first), yearName(last)}, "–"));
}

} // namespace epiphase
