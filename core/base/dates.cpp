#include "core/base/dates.h"

#include <charconv>
#include <chrono>

namespace epiphase {
namespace {

namespace chrono = std::chrono;

constexpr int lastYear = 9999;

Date toDate(chrono::sys_days day) {
    return static_cast<Date>(day.time_since_epoch().count());
}

chrono::year_month_day toChrono(Date date) {
    return {chrono::sys_days(chrono::days(date))};
}

Date startOfWeekOne(int year, WeekStart start) {
    const chrono::sys_days fourth = chrono::year(year) / chrono::January / 4;
    return toDate(fourth -
                  (chrono::weekday(fourth) - (start == WeekStart::Sunday ? chrono::Sunday : chrono::Monday)));
}

std::string padded(int number, std::size_t width) {
    const std::string digits = std::to_string(number);
    return std::string(width - std::min(width, digits.size()), '0') + digits;
}

} // namespace

double daysIn(TimeUnit unit) {
    constexpr double year = 365.25;
    constexpr std::array<double, 4> lengths{1, 7, year / 12, year};
    return lengths.at(static_cast<std::size_t>(unit));
}

std::optional<Date> dateOf(CalendarDate date) {
    if (date.year < 1 || date.year > lastYear || date.month < 1 || date.month > 12 || date.day < 1 ||
        date.day > 31)
        return std::nullopt;
    const chrono::year_month_day day = chrono::year(date.year) / date.month / date.day;
    return day.ok() ? std::optional(toDate(day)) : std::nullopt;
}

CalendarDate calendarDateOf(Date date) {
    const chrono::year_month_day day = toChrono(date);
    return {static_cast<int>(day.year()), static_cast<int>(static_cast<unsigned>(day.month())),
            static_cast<int>(static_cast<unsigned>(day.day()))};
}

bool isInCalendar(double days) {
    return days >= *dateOf({1, 1, 1}) && days <= *dateOf({lastYear, 12, 31});
}

Date monthStart(Date date, int monthsLater) {
    const chrono::year_month_day day = toChrono(date);
    return toDate((day.year() / day.month() + chrono::months(monthsLater)) / 1);
}

std::optional<Date> firstDayOfWeek(int year, int week, WeekStart start) {
    constexpr int maxWeeks = 53;
    if (year < 2 || year >= lastYear || week < 1 || week > maxWeeks)
        return std::nullopt;
    const Date first = startOfWeekOne(year, start) + 7 * (week - 1);
    return first < startOfWeekOne(year + 1, start) ? std::optional(first) : std::nullopt;
}

std::string isoDate(Date date) {
    const auto [year, month, day] = calendarDateOf(date);
    return padded(year, 4) + "-" + padded(month, 2) + "-" + padded(day, 2);
}

std::optional<Date> parseIsoDate(std::string_view text) {
    if (text.size() != std::string_view("1978-01-22").size())
        return std::nullopt;
    const auto numberAt = [&](std::size_t start, std::size_t length) {
        int number = 0;
        std::from_chars(text.data() + start, text.data() + start + length, number);
        return number;
    };
    const std::optional<Date> date = dateOf({numberAt(0, 4), numberAt(5, 2), numberAt(8, 2)});
    return date && isoDate(*date) == text ? date : std::nullopt;
}

Text shortMonthName(int month) {
    static const std::array names{Text::tr("Jan"), Text::tr("Feb"), Text::tr("Mar"), Text::tr("Apr"),
                                  Text::tr("May"), Text::tr("Jun"), Text::tr("Jul"), Text::tr("Aug"),
                                  Text::tr("Sep"), Text::tr("Oct"), Text::tr("Nov"), Text::tr("Dec")};
    return names.at(month - 1);
}

} // namespace epiphase
