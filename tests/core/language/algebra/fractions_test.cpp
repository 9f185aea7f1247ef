#include "core/language/algebra/fractions.h"
#include "core/language/expression/printer.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

class Fractions : public testing::Test {
protected:
    Fractions() { algebra.setValues({{"a", 0.3}, {"b", 2}, {"c", 5}, {"d", 7}}); }

    FractionAlgebra algebra;
    const Fraction one = algebra.number(1);
    const Fraction a = algebra.symbol(Syntax::named("a"), 0);
    const Fraction b = algebra.symbol(Syntax::named("b"), 1);
    const Fraction c = algebra.symbol(Syntax::named("c"), 2);
    const Fraction d = algebra.symbol(Syntax::named("d"), 3);
};

TEST_F(Fractions, AreFactoredAndCancelled) {
    EXPECT_EQ(print((a * c + a * d + b * c + b * d).written()), "(c + d)*(a + b)");
    EXPECT_EQ(print(((a * a - b * b) / (a + b)).written()), "a - b");
    EXPECT_EQ(print((a / (a + b) + b / (a + b)).written()), "1");
    EXPECT_EQ(print((c - a * c).written()), "c*(1 - a)");
    EXPECT_EQ(print((a / (algebra.number(0.013) + b)).written()), "a/(0.013 + b)");
    EXPECT_THROW((void)(a / (b - b)), std::domain_error);
}

TEST_F(Fractions, AreWrittenWithTheValueThatTheyHave) {
    const NamedNumbers names{{"a", 0.3}, {"b", 2}, {"c", 5}, {"d", 7}};
    for (unsigned seed = 0; seed < 60; ++seed) {
        Dice dice(seed);
        algebra.renewBudget();
        std::vector<std::pair<Fraction, double>> made{
            {a, 0.3}, {b, 2}, {c, 5}, {d, 7}, {algebra.number(0.17), 0.17}};
        for (int step = 0; step < 7; ++step) {
            const auto [x, u] = made[made.size() - 1 - dice.below(3)];
            const auto [y, v] = made[dice.below(5)];
            const std::array<std::pair<Fraction, double>, 4> results{
                {{x + y, u + v}, {y - x, v - u}, {x * y, u * v}, {x / y, u / v}}};
            made.push_back(results.at(dice.below(4)));
        }
        const auto [result, expected] = made.back();
        EXPECT_NEAR(valueOf(result.written(), names), expected, 1e-11 * (1 + std::abs(expected)))
            << print(result.written());
    }
}

TEST_F(Fractions, RefuseToGrowWithoutBound) {
    EXPECT_THROW((void)((a + b + c + d + one).raisedTo(40) + one), TooMuchAlgebra);
}

} // namespace
} // namespace epiphase
