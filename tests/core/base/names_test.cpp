#include "core/base/names.h"

#include "tests/support/scenes.h"

namespace epiphase {
namespace {

TEST(Names, GreekLettersAndSubscriptsAreTypeset) {
    EXPECT_EQ(typesetName("beta_H"), "β_{H}");
    EXPECT_EQ(typesetName("I_H'"), "I′_{H}");
    EXPECT_EQ(typesetName("x12"), "x_{12}");
    EXPECT_EQ(canonicalName("µ_V"), "mu_V");
    EXPECT_EQ(canonicalName("R₀"), "R_0");
}

} // namespace
} // namespace epiphase
