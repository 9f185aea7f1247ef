#include "core/data/spacing.h"

#include "core/base/numbers.h"

#include <cmath>

namespace epiphase {

double commonestSpacing(std::span<const double> times) {
    // The gaps between times such as 0.1, 0.2 and 0.3 are equal only after rounding.
    constexpr int digits = 9;
    std::map<double, int> counts;
    for (std::size_t k = 1; k < times.size(); ++k)
        if (times[k] > times[k - 1])
            ++counts[roundToDigits(times[k] - times[k - 1], digits)];
    const auto commonest =
        std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
    return commonest == counts.end() ? 1 : commonest->first;
}

bool areMonths(std::span<const double> days) {
    constexpr double longestMonth = 31;
    constexpr double midnightTolerance = 0.01; // In days.
    const auto startsMonth = [](double day) {
        const double date = std::round(day);
        return isInCalendar(date) && std::abs(day - date) < midnightTolerance &&
               calendarDateOf(static_cast<Date>(date)).day == 1;
    };
    return days.size() > 1 && std::ranges::all_of(days, startsMonth) &&
           commonestSpacing(days) < longestMonth + 1;
}

} // namespace epiphase
