#include "core/scene/cumulative_data.h"
#include "core/scene/data_setup.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

/// Pure removal, so that R = 1000 (1 − exp(−t/5)).
Scene withTotals(const std::string& formula, ColumnKind kind) {
    CaseData data{.times = {0, 1, 2, 3, 4, 5, 7, 8, 9, 10}, .columns = {{"total", kind, formula}}};
    for (const double time : data.times)
        data.columns[0].values.push_back(1000 * (1 - std::exp(-time / 5)));
    Scene scene = typed("I' = -g I\nR' = g I\ng = 0.3; N = 1000\nI(0) = 1; R(0) = 0\ninfected: I");
    scene.setEndTime(10);
    return withData(scene, data);
}

TEST(CumulativeData, TheDifferencesFitToTheSameRate) {
    Scene scene = withTotals("N * R", ColumnKind::Prevalence);
    ASSERT_TRUE(hasCumulativeColumn(scene));
    useDifferences(scene);
    const Observed& column = scene.data->columns.at(0);
    EXPECT_EQ(column.kind, ColumnKind::Incidence);
    EXPECT_THAT(column.values[0], isCloseTo(1000 * (1 - std::exp(-0.2))));
    EXPECT_TRUE(std::isnan(column.values[5])) << "The total at t = 6 is missing.";
    EXPECT_TRUE(std::isnan(column.values.back()));
    EXPECT_FALSE(hasCumulativeColumn(scene));
    scene.fitSetup.free = {"g"};
    EXPECT_THAT(parameter(fitted(scene), "g"), isCloseTo(0.2, 1e-5));
}

TEST(CumulativeData, ATotalTakenForIncidenceHoldsItsOwnPeriod) {
    Scene scene = withTotals("N * R'", ColumnKind::Incidence);
    useDifferences(scene);
    const Observed& column = scene.data->columns.at(0);
    EXPECT_EQ(column.formula, "N * R'");
    EXPECT_TRUE(std::isnan(column.values[0]));
    EXPECT_THAT(column.values[1], isCloseTo(1000 * (1 - std::exp(-0.2))));
}

} // namespace
} // namespace epiphase
