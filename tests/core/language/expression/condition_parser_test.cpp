#include "core/language/expression/parser.h"
#include "core/language/expression/printer.h"
#include "core/language/expression/syntax_value.h"
#include "tests/support/notation.h"

namespace epiphase {
namespace {

TEST(Conditions, NotBindsBeforeAndAndThatBeforeOr) {
    const std::vector<std::pair<std::string, std::function<bool(double, double)>>> cases{
        {"x < 1 or y < 1 and x = 2", [](double x, double y) { return x < 1 || (y < 1 && x == 2); }},
        {"(x < 1 or y <= 1) and x != 0", [](double x, double y) { return (x < 1 || y <= 1) && x != 0; }},
        {"not x >= 1 and y > 0", [](double x, double y) { return x < 1 && y > 0; }},
        {"not (x == 1 or (y + 1) 2 > 4)", [](double x, double y) { return x != 1 && y <= 1; }},
        {"0 < x <= y", [](double x, double y) { return 0 < x && x <= y; }},
        {"(if(x > 0, y, 2) + 1) > 2", [](double x, double y) { return x == 0 || y > 1; }},
        {"não x < 1 e y ≠ 1 ou y ≥ 2", [](double x, double y) { return (x >= 1 && y != 1) || y >= 2; }}};
    for (const auto& [condition, holds] : cases) {
        const Syntax formula = parseFormula("if(" + condition + ", 5, 7)");
        for (const Syntax& each : {formula, parseFormula(print(formula))})
            for (const double x : {0, 1, 2})
                for (const double y : {0, 1, 2})
                    EXPECT_EQ(valueOf(each, {{"x", x}, {"y", y}}), holds(x, y) ? 5 : 7) << print(each);
    }
}

TEST(Conditions, TheBranchNotTakenMayBeUndefined) {
    expectSameModel("x' = if(x < 0, ln(-x), 3) + se(t > 1; 0,5; 2)", "x' = 5 - 1.5 heav(t - 1)");
}

TEST(Conditions, TheirWordsAreStillFreeAsNames) {
    expectSameModel("x' = se(1 - x) + or and x + if\nse = 2; or = 3; and = 4; if = 5", "x' = 7 + 10 x");
    expectSameModel("x' = se(1 - x) e", "x' = 1 - x");
}

TEST(Conditions, AMalformedOneIsExplained) {
    EXPECT_THAT(refusalOf("x' = if(t < 1, 2)"), testing::HasSubstr("a condition and two values"));
    EXPECT_THAT(refusalOf("x' = if(t < 1 and x, 2, 3)"), testing::HasSubstr("needs a comparison"));
}

} // namespace
} // namespace epiphase
