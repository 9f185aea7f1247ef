#include "tests/support/notation.h"

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string withoutInitialValues = "S' = -b S I\nI' = b S I - g I\nR' = g I\ng = 0.1\ninfected: I\n";

TEST(NamedInitialValues, AreRecognisedByTheirNames) {
    const std::string text = withoutInitialValues + "b = 0.005; S_0 = 100 - I0 - R0; I0 = 1; R0 = 4";
    EXPECT_THAT(initialValuesOf(text), ElementsAre(95, 1, 4));
    EXPECT_FALSE(buildModel(text)->epidemiology.r0Node);
    EXPECT_THAT(noticesOf(text), HasSubstr("R0 is read as the initial value of R"));
    EXPECT_THAT(initialValuesOf("x' = -x\nx₀ = 3"), ElementsAre(3));
}

TEST(NamedInitialValues, LeaveTheReproductionNumberAlone) {
    for (const char* lines : {"R0 = 2.5; b = R0 g", "b = 0.25; R0 = b/g"}) {
        const std::string text = withoutInitialValues + "S0 = 0.9; I0 = 0.1\n" + lines;
        EXPECT_THAT(initialValuesOf(text), ElementsAre(0.9, 0.1, 0)) << lines;
        EXPECT_TRUE(buildModel(text)->epidemiology.r0Node) << lines;
    }
}

TEST(NamedInitialValues, YieldToAStatedInitialValueAndToAUseInTheEquation) {
    EXPECT_THAT(initialValuesOf("x' = -x\nx0 = 3\nx(0) = 5"), ElementsAre(5));
    EXPECT_THAT(initialValuesOf("T' = T0 - T\nT0 = 20"),
                ElementsAre(testing::AnyOf(testing::Lt(20), testing::Gt(20))));
}

} // namespace
} // namespace epiphase
