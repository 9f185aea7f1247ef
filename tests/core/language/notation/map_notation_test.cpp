#include "tests/support/notation.h"

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(MapNotation, EverySpellingGivesTheSameMap) {
    const std::string plain = "x(n+1) = r x(n) (1 - x(n))\nr = 3";
    for (const std::string equation :
         {"x[n+1] = r x[n] (1 - x[n])", "x_{n+1} = r x_n (1 - x_n)", "x(t+1) = r x(t) (1 - x(t))",
          "x(k+1) = r x (1 - x)", "x(n) = r x(n-1) (1 - x(n-1))",
          R"(x_{n+1} = r x_{n} \left(1 - x_{n}\right))"}) {
        expectSameModel(equation + "\nr = 3", plain);
        EXPECT_EQ(buildModel(equation + "\nr = 3")->dynamics.time, TimeKind::Discrete);
    }
}

TEST(MapNotation, AnEarlierStepBecomesAVariable) {
    const std::string fibonacci = "F(n+1) = F(n) + F(n-1)\nF(0) = 2; F(1) = 3";
    EXPECT_THAT(buildModel(fibonacci)->variables(), ElementsAre("F", "F_prev"));
    EXPECT_THAT(initialValuesOf(fibonacci), ElementsAre(3, 2));
}

TEST(MapNotation, TheRightSideMayUseANextValue) {
    expectSameModel("x(n+1) = x(n)/2\ny(n+1) = y(n) + x(n+1)", "x(n+1) = x(n)/2\ny(n+1) = y(n) + x(n)/2");
}

TEST(MapNotation, MistakesAreNamed) {
    EXPECT_THAT(refusalOf("x(n+1) = x(n)/2\ny' = -y"), HasSubstr("cannot be mixed"));
    EXPECT_THAT(refusalOf("x(n+1) = y(n)\ny(k+1) = x(k)"), HasSubstr("one letter"));
    EXPECT_THAT(refusalOf("x(n+1) = n x(n)\nn = 3"), HasSubstr("counts the steps"));
    EXPECT_THAT(refusalOf("x(n+1) = x(n+2)"), HasSubstr("not known at that step"));
}

} // namespace
} // namespace epiphase
