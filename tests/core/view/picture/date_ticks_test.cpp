#include "core/view/picture/date_ticks.h"

#include <gmock/gmock.h>

namespace epiphase {
namespace {

std::string ticksOf(const char* dayZero, Range times, double daysPerUnit = 1) {
    std::vector<Text> labels;
    for (const Axis::Tick& tick : dateTicks({*parseIsoDate(dayZero), daysPerUnit}, times, 6))
        labels.push_back(Text::pattern("%1 at %2").arg(tick.label).arg(tick.coordinate, 4));
    return Text::join(labels, ", ").render();
}

TEST(DateTicks, AreDaysMonthsOrYears) {
    EXPECT_EQ(ticksOf("1978-01-21", {-0.3, 14}),
              "21 Jan at 0, 24 Jan at 3, 27 Jan at 6, 30 Jan at 9, 2 Feb at 12");
    EXPECT_EQ(ticksOf("2024-12-29", {0, 364}),
              "2025 at 3, Mar at 62, May at 123, Jul at 184, Sep at 246, Nov at 307");
    EXPECT_EQ(ticksOf("1981-01-01", {0, 20}, 365.25), "1985 at 4, 1990 at 8.999, 1995 at 14, 2000 at 19");
    EXPECT_FALSE(canShowDates({}, {0, 1e12}));
}

} // namespace
} // namespace epiphase
