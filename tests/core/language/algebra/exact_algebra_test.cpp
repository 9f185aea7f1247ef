#include "core/language/algebra/exact_algebra.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

using testing::ElementsAre;

/// Each formula is the rate of one of x, y and z.
struct Formulas {
    explicit Formulas(const std::string& x, const std::string& y = "0", const std::string& z = "0")
        : model(buildModel("x' = " + x + "\ny' = " + y + "\nz' = " + z + "\na = 2; b = 3")),
          graph(model->graph), rates(model->dynamics.rates), algebra(graph, model->defaultValues()) {}

    ModelPointer model;
    Graph graph;
    std::vector<NodeId> rates;
    ExactAlgebra algebra;
};

bool areEqual(const std::string& first, const std::string& second) {
    Formulas both(first, second);
    return both.algebra.formOf(both.rates[0]) == both.algebra.formOf(both.rates[1]);
}

TEST(ExactAlgebra, KnowsEqualFormulasHoweverTheyAreWritten) {
    EXPECT_TRUE(areEqual("a x y/(2 (x + y))", "(y/(y + x)) x a 0.5"));
    EXPECT_TRUE(areEqual("x/3 + (2/3) x", "(1 - 0.9999) x 10000"));
    EXPECT_TRUE(areEqual("exp(-a (x + y))", "exp(-y a - a x)"));
    EXPECT_FALSE(areEqual("0.1 x", "0.1000000001 x"));
    EXPECT_FALSE(areEqual("max(x, 0)", "x"));
}

TEST(ExactAlgebra, KnowsWhatVanishesOnABorder) {
    for (const char* formula : {"y (1 - exp(-a x))", "a ln(1 + x/b) y", "x^a y", "min(a x, b)",
                                "max(0, x - b)", "b/(b + x) - 1", "heav(x - a)"}) {
        Formulas one(formula);
        EXPECT_TRUE(one.algebra.vanishes(one.rates[0], VariableSet::of(0))) << formula;
    }
    for (const char* formula : {"y (x + a)", "max(x, y - b)", "heav(t - 5000)", "x/x"}) {
        Formulas one(formula);
        EXPECT_FALSE(one.algebra.vanishes(one.rates[0], VariableSet::of(0))) << formula;
    }
}

TEST(ExactAlgebra, FindsARelationThatOnlyHoldsOverACommonDenominator) {
    Formulas deaths("a y x/(x + y + z)", "-a y + a y^2/(x + y + z)", "a y z/(x + y + z)");
    const std::vector<ExactAlgebra::Relation> relations =
        deaths.algebra.relationsAmong(deaths.rates, {2, 1, 0});
    ASSERT_EQ(relations.size(), 1U);
    EXPECT_THAT(relations[0].weights, ElementsAre(1, 1, 1));
    EXPECT_EQ(relations[0].pivot, 2);
}

TEST(ExactAlgebra, LeavesOutTermsThatCancel) {
    Formulas births("a (x + y) - a x");
    const NodeId rate = births.algebra.withoutCancellation(births.rates[0]);
    EXPECT_EQ(births.graph[rate].variables, VariableSet::of(1));
}

TEST(ExactAlgebra, StopsShortOfWhatIsTooLargeAndStaysRight) {
    Formulas huge("x ((x + y + z + a + b + t)^16)^16");
    EXPECT_TRUE(huge.algebra.vanishes(huge.rates[0], VariableSet::of(0)));
    EXPECT_FALSE(huge.algebra.vanishes(huge.rates[0], VariableSet::of(1)));
    EXPECT_TRUE(huge.algebra.isIncomplete());
}

} // namespace
} // namespace epiphase
