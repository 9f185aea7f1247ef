#include "core/data/table/time_stamp.h"

#include "core/data/table/cell_words.h"

#include <algorithm>
#include <charconv>

namespace epiphase {
namespace {

using Kind = TimeStamp::Kind;

constexpr std::string_view digits = "0123456789";
constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyz";
constexpr int maxWeeks = 53;
constexpr int maxDays = 31;

struct Number {
    int value = 0;
    std::size_t length = 0;

    [[nodiscard]] bool isYear() const { return length == 4 && isLikelyYear(value); }
    [[nodiscard]] bool isUpTo(int max) const { return length <= 2 && value >= 1 && value <= max; }
};

/// The tokens of a cell.
struct Parts {
    std::vector<Number> numbers{};
    std::optional<int> month{};
    bool monthComesFirst = false;
    std::optional<TimeUnit> unit{};
    bool hasIsoWeekMark = false;
    std::string marks{};
};

int valueOf(std::string_view text) {
    int value = 0;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

/// The index of the first name that starts with `word`, which needs at least three letters.
template <std::size_t Count>
std::optional<int> indexOfPrefix(const std::array<std::string_view, Count>& names, std::string_view word) {
    for (std::size_t k = 0; k < Count && word.size() >= 3; ++k)
        if (names[k].starts_with(word))
            return static_cast<int>(k);
    return std::nullopt;
}

bool takeWord(std::string_view word, Parts& parts) {
    constexpr std::array<std::string_view, 24> months{
        "january",   "february", "march",    "april",    "may",      "june",      "july",     "august",
        "september", "october",  "november", "december", "janeiro",  "fevereiro", "marco",    "abril",
        "maio",      "junho",    "julho",    "agosto",   "setembro", "outubro",   "novembro", "dezembro"};
    constexpr std::array<std::string_view, 17> fillers{
        "monday", "tuesday", "wednesday", "thursday",       "friday",         "saturday",
        "sunday", "segunda", "terca",     "quarta",         "quinta",         "sexta",
        "sabado", "domingo", "feira",     "epidemiologica", "epidemiological"};
    constexpr std::array<std::string_view, 7> shortFillers{"de", "of", "st", "nd", "rd", "th", "o"};
    if (const auto month = indexOfPrefix(months, word); month && !parts.month) {
        parts.month = *month % 12 + 1;
        parts.monthComesFirst = parts.numbers.empty();
    } else if (const auto unit = word == "w" ? TimeUnit::Week : unitNamedIn(word)) {
        parts.unit = unit;
        parts.hasIsoWeekMark = word == "w";
    } else {
        return indexOfPrefix(fillers, word) || std::ranges::count(shortFillers, word) > 0;
    }
    return true;
}

std::optional<Parts> partsOf(std::string_view text) {
    Parts parts;
    while (!text.empty()) {
        const std::size_t numberLength = std::min(text.find_first_not_of(digits), text.size());
        const std::size_t wordLength = std::min(text.find_first_not_of(letters), text.size());
        if (numberLength > 0)
            parts.numbers.push_back({valueOf(text.substr(0, numberLength)), numberLength});
        else if (wordLength == 0)
            parts.marks += text.front();
        else if (!takeWord(text.substr(0, wordLength), parts))
            return std::nullopt;
        text.remove_prefix(std::max<std::size_t>(numberLength + wordLength, 1));
    }
    return parts.marks.find_first_not_of(" /-.,_'") == std::string::npos ? std::optional(parts)
                                                                         : std::nullopt;
}

/// Removes a trailing time such as "14:30:00-03:00" or "2:30 pm", and returns it as a fraction of a day.
double cutTimeOfDay(std::string_view& text) {
    const std::size_t colon = text.find(':');
    const std::size_t before = colon == std::string_view::npos ? colon : text.find_last_of(" t", colon);
    if (before == std::string_view::npos || colon - before > 3)
        return 0;
    int hours = valueOf(text.substr(before + 1));
    if (text.ends_with("am") || text.ends_with("pm"))
        hours = hours % 12 + (text.ends_with("pm") ? 12 : 0);
    const double minutes = valueOf(text.substr(colon + 1, 2));
    const double seconds =
        text.size() > colon + 3 && text[colon + 3] == ':' ? valueOf(text.substr(colon + 4, 2)) : 0;
    text = text.substr(0, before);
    return (hours + (minutes + seconds / 60) / 60) / 24;
}

std::optional<int> yearOf(Number number) {
    if (number.length == 2)
        return fullYear(number.value);
    return number.isYear() ? std::optional(number.value) : std::nullopt;
}

/// Reads a week or month with its year: 202401, 2024-01 or 01/2024.
std::optional<TimeStamp> periodOfYear(const std::vector<Number>& numbers, Kind kind) {
    if (numbers.size() == 1 && numbers[0].length == 6)
        return periodOfYear({{numbers[0].value / 100, 4}, {numbers[0].value % 100, 2}}, kind);
    if (numbers.size() != 2)
        return std::nullopt;
    const auto [year, period] =
        numbers[0].isYear() ? std::pair(numbers[0], numbers[1]) : std::pair(numbers[1], numbers[0]);
    if (!year.isYear() || !period.isUpTo(maxWeeks))
        return std::nullopt;
    return TimeStamp{.kind = kind, .year = year.value, .week = period.value};
}

std::optional<TimeStamp> withUnit(const Parts& parts) {
    const std::vector<Number>& numbers = parts.numbers;
    if (parts.unit == TimeUnit::Day && numbers.size() == 1 &&
        parts.marks.find_first_not_of(' ') == std::string::npos)
        return TimeStamp{.kind = Kind::DayNumber, .day = numbers[0].value};
    if (parts.unit != TimeUnit::Week)
        return std::nullopt;
    if (numbers.size() == 1 && numbers[0].isUpTo(maxWeeks))
        return TimeStamp{.kind = Kind::Week, .week = numbers[0].value};
    return periodOfYear(numbers, parts.hasIsoWeekMark ? Kind::IsoWeek : Kind::Week);
}

std::optional<TimeStamp> withMonthName(const Parts& parts) {
    const std::vector<Number>& numbers = parts.numbers;
    const int month = *parts.month;
    if (numbers.empty())
        return TimeStamp{.kind = Kind::Month, .month = month};
    // Spreadsheets show January 2024 as Jan-24, and its 22nd as 22-Jan.
    const bool isShortYear = parts.monthComesFirst && numbers[0].length == 2 &&
                             parts.marks.find_first_of("/-'") != std::string::npos;
    if (numbers.size() == 1 && (numbers[0].isYear() || isShortYear))
        return TimeStamp{.kind = Kind::Month, .year = yearOf(numbers[0]), .month = month};
    const auto [day, year] =
        numbers[0].isYear() ? std::pair(numbers.back(), numbers[0]) : std::pair(numbers[0], numbers.back());
    if (numbers.size() > 2 || !day.isUpTo(maxDays) || (numbers.size() == 2 && !yearOf(year)))
        return std::nullopt;
    return TimeStamp{
        .year = numbers.size() == 2 ? yearOf(year) : std::nullopt, .month = month, .day = day.value};
}

std::optional<TimeStamp> inNumbersAlone(const Parts& parts) {
    std::vector<Number> numbers = parts.numbers;
    if (numbers.size() == 1 && numbers[0].length == 8 && parts.marks.empty())
        numbers = {
            {numbers[0].value / 10'000, 4}, {numbers[0].value / 100 % 100, 2}, {numbers[0].value % 100, 2}};
    if (numbers.size() == 3 && numbers[0].isYear() && numbers[1].isUpTo(12) && numbers[2].isUpTo(maxDays))
        return TimeStamp{.year = numbers[0].value, .month = numbers[1].value, .day = numbers[2].value};
    const bool hasYear = numbers.size() == 3 && yearOf(numbers[2]);
    if ((hasYear || (numbers.size() == 2 && parts.marks == "/")) && numbers[0].length <= 2 &&
        numbers[1].length <= 2)
        return TimeStamp{.kind = Kind::DayInAnyOrder,
                         .year = hasYear ? yearOf(numbers[2]) : std::nullopt,
                         .month = numbers[0].value,
                         .day = numbers[1].value,
                         .hasShortYear = hasYear && numbers[2].length == 2};
    const bool mayBeANumber = parts.marks.find_first_of("., '") != std::string::npos;
    return mayBeANumber ? std::nullopt : periodOfYear(numbers, Kind::WeekOrMonth);
}

} // namespace

std::optional<TimeStamp> timeStampIn(std::string_view cell) {
    constexpr std::size_t maxLength = 60;
    if (cell.empty() || cell.size() > maxLength || cell.starts_with('-'))
        return std::nullopt;
    const std::string written = folded(cell);
    std::string_view text = written;
    const double timeOfDay = cutTimeOfDay(text);
    const std::optional<Parts> parts = partsOf(text);
    if (!parts)
        return std::nullopt;
    std::optional<TimeStamp> stamp;
    if (parts->month)
        stamp = withMonthName(*parts);
    else
        stamp = parts->unit ? withUnit(*parts) : inNumbersAlone(*parts);
    if (stamp)
        stamp->timeOfDay = timeOfDay;
    return stamp;
}

int fullYear(int twoDigits) {
    return twoDigits + (twoDigits < 50 ? 2000 : 1900);
}

bool isLikelyYear(int year) {
    return year >= 1300 && year < 2200;
}

} // namespace epiphase
