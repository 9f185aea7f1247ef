#include "core/base/dates.h"

#include <gmock/gmock.h>

namespace epiphase {
namespace {

TEST(Dates, CountDaysAsTheCalendarDoes) {
    EXPECT_EQ(dateOf({1970, 1, 1}), 0);
    EXPECT_EQ(dateOf({2000, 3, 1}), 11'017);
    EXPECT_FALSE(dateOf({1900, 2, 29}));
    EXPECT_EQ(isoDate(monthStart(*parseIsoDate("2023-12-31"), 2)), "2024-02-01");
    EXPECT_FALSE(parseIsoDate("2023-02-30"));
    EXPECT_FALSE(parseIsoDate("2023/02/03"));
}

TEST(Dates, EpidemiologicalWeeksStartOnSundayAndSomeYearsHave53) {
    EXPECT_EQ(isoDate(*firstDayOfWeek(2024, 1)), "2023-12-31");
    EXPECT_EQ(isoDate(*firstDayOfWeek(2021, 1)), "2021-01-03");
    EXPECT_EQ(isoDate(*firstDayOfWeek(2025, 53)), "2025-12-28");
    EXPECT_EQ(isoDate(*firstDayOfWeek(2024, 1, WeekStart::Monday)), "2024-01-01");
    std::vector<int> longYears;
    for (int year = 2000; year < 2030; ++year)
        if (firstDayOfWeek(year, 53))
            longYears.push_back(year);
    EXPECT_THAT(longYears, testing::ElementsAre(2003, 2008, 2014, 2020, 2025));
}

} // namespace
} // namespace epiphase
