#include "ui/plot/theme.h"
#include <gmock/gmock.h>

namespace epiphase {
namespace {

TEST(Theme, InGreyNoCurveLooksLikeThePresentRun) {
    const Theme grey{Look::Grey};
    for (int k = 0; k < seriesColorCount; ++k)
        EXPECT_NE(grey.pen({seriesColor(k), Weight::Bold}), grey.pen({ColorRole::Strong, Weight::Bold})) << k;
}

TEST(Theme, InGreyEachCurveHasDashesOfItsOwnAndNoneHasDots) {
    std::vector<QList<qreal>> seen;
    for (int k = 0; k < seriesColorCount; ++k) {
        const QList<qreal> dashes = Theme{Look::Grey}.pen({seriesColor(k), Weight::Bold}).dashPattern();
        EXPECT_GE(dashes.value(0, 3), 3);
        EXPECT_EQ(std::ranges::count(seen, dashes), 0);
        seen.push_back(dashes);
    }
}

} // namespace
} // namespace epiphase
