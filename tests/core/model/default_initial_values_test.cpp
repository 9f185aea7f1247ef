#include "tests/support/equilibria.h"

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

Values initialValuesOf(const std::string& text, const NamedValues& values = {}) {
    Scene scene = typed(text);
    apply({.values = values}, scene);
    return scene.stateOf(scene.selectedInitialCondition());
}

const std::string counts =
    "S' = -b S I/N\nI' = b S I/N - g I\nR' = g I\nN = 1e6; b = 0.5; g = 0.2\ninfected: I\n";

TEST(DefaultInitialValues, AddUpToThePopulationParameterAndFollowIt) {
    EXPECT_THAT(initialValuesOf(counts), ElementsAre(999'900, 100, 0));
    EXPECT_THAT(initialValuesOf(counts + "I(0) = 10; R(0) = 0.5 N", {{"N", 1000}}),
                ElementsAre(490, 10, 500));
    EXPECT_THAT(r0Of(counts + "I(0) = 10"), isCloseTo(2.5));
}

TEST(DefaultInitialValues, AreTheDiseaseFreeStateWithASeed) {
    EXPECT_THAT(initialValuesOf(
                    "x' = 1e5 - 0.1 x - 2e-7 x v\ny' = 2e-7 x v - 0.5 y\nv' = 100 y - 5 v\ninfected: y, v"),
                ElementsAre(999'900, 100, 0));
    EXPECT_THAT(initialValuesOf("I' = b I (1 - I/5000) - g I\nb = 2\ninfected: I"), ElementsAre(10));
}

TEST(DefaultInitialValues, GetANoticeWhenR0DependsOnThem) {
    EXPECT_THAT(noticesOf("S' = -b S I\nI' = b S I - g I\ninfected: I"),
                HasSubstr("depends on the size of the population"));
    EXPECT_THAT(noticesOf(counts), Not(HasSubstr("depends on")));
    EXPECT_THAT(noticesOf("S' = L - b S I - S\nI' = b S I - g I\ninfected: I"), Not(HasSubstr("depends on")));
}

TEST(DefaultInitialValues, LieOnNoLineOfSymmetry) {
    const Values start = initialValuesOf("u' = 10/(1 + v^2) - u\nv' = 10/(1 + u^2) - v");
    EXPECT_NE(start[0], start[1]);
    EXPECT_THAT(start, testing::Each(testing::Gt(0)));
}

TEST(DefaultInitialValues, SeedAReservoirAndEveryStrain) {
    EXPECT_THAT(initialValuesOf(
                    "S' = 1 - S - S Y - S I/9\nI' = S Y + S I/9 - 2 I\nR' = I - R\nX' = 2000 - X - X Y/500\n"
                    "Y' = X Y/500 - Y\ninfected: I, Y"),
                ElementsAre(0.999, 0.001, 0, 1999, 1));
    EXPECT_THAT(initialValuesOf("S' = 1 - S - 2 S I - 3 S J\nI' = 2 S I - I\nJ' = 3 S J - J\ninfected: I, J"),
                ElementsAre(isCloseTo(0.998), 0.001, 0.001));
}

} // namespace
} // namespace epiphase
