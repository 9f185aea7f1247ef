#include "tests/support/notation.h"

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string unstarted = "S' = -b S I\nI' = b S I - g I\nR' = g I\ng = 0.1\ninfected: I\n";

TEST(NamedStarts, StartsVariablesFromTheirNames) {
    const std::string text = unstarted + "b = 0.005; S_0 = 100 - I0 - R0; I0 = 1; R0 = 4";
    EXPECT_THAT(startOf(text), ElementsAre(95, 1, 4));
    EXPECT_FALSE(buildModel(text)->epidemiology.r0Node);
    EXPECT_THAT(noticesOf(text), HasSubstr("R0 is read as the initial value of R"));
    EXPECT_THAT(startOf("x' = -x\nx₀ = 3"), ElementsAre(3));
}

TEST(NamedStarts, LeavesTheReproductionNumberAlone) {
    for (const char* lines : {"R0 = 2.5; b = R0 g", "b = 0.25; R0 = b/g"}) {
        const std::string text = unstarted + "S0 = 0.9; I0 = 0.1\n" + lines;
        EXPECT_THAT(startOf(text), ElementsAre(0.9, 0.1, 0)) << lines;
        EXPECT_TRUE(buildModel(text)->epidemiology.r0Node) << lines;
    }
}

TEST(NamedStarts, YieldsToAStatedStartAndToAPartInTheEquation) {
    EXPECT_THAT(startOf("x' = -x\nx0 = 3\nx(0) = 5"), ElementsAre(5));
    EXPECT_THAT(startOf("T' = T0 - T\nT0 = 20"),
                ElementsAre(testing::AnyOf(testing::Lt(20), testing::Gt(20))));
}

} // namespace
} // namespace epiphase
