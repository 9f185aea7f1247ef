#include "core/base/numbers.h"

#include "tests/support/scenes.h"

namespace epiphase {
namespace {

TEST(Numbers, AreTypesetAsInPrint) {
    EXPECT_EQ(typesetNumber(-4.57e-5, 3, ','), "−4,57×10⁻⁵");
    EXPECT_EQ(typesetNumber(1e-12, 3, '.'), "10⁻¹²");
    EXPECT_EQ(typesetNumber(36500, 3, '.'), "36\u202f500");
    EXPECT_EQ(formatNumber(9616.7, 3), "9617");
    EXPECT_EQ(formatNumber(-0.0, 3), "0");
}

TEST(Numbers, TheQuickFormIsPrintfs) {
    Dice dice(11);
    for (int trial = 0; trial < 20'000; ++trial) {
        const double value =
            trial < 100 ? (trial - 50) * 0.25
                        : dice.overDecades(trial % 3 == 0 ? 1e-305 : 1e-7, 1e12) * (trial % 2 == 0 ? 1 : -1);
        std::array<char, 40> expected{};
        std::snprintf(expected.data(), expected.size(), "%.10g", value);
        std::string text;
        appendNumber(text, value, 10);
        ASSERT_EQ(text, expected.data());
    }
}

} // namespace
} // namespace epiphase
