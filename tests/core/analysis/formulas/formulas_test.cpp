#include "core/analysis/formulas/formula_check.h"
#include "core/language/expression/parser.h"
#include "core/language/expression/printer.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string seir =
    "S' = Lambda - beta S I - mu S\nE' = beta S I - (sigma + mu) E\nI' = sigma E - (gamma + mu) I\n"
    "Lambda = 4; beta = 0.01; sigma = 0.2; gamma = 0.1; mu = 0.01\ninfected: E, I\n";

std::vector<std::string> shown(const std::vector<Formula>& formulas) {
    std::vector<std::string> lines;
    for (const Formula& formula : formulas)
        lines.push_back(formula.name + " = " + print(formula.shown));
    return lines;
}

std::string r0FormulaOf(const std::string& text) {
    return print(findFormulas({typed(text).problem()}).threshold.nextGeneration.value().shown);
}

/// At values that have nothing to do with the model's.
void expectSame(const Syntax& found, const std::string& expected) {
    const Syntax reference = parseFormula(expected);
    Dice dice(1);
    NamedNumbers names;
    reference.visit([&](const Syntax& part) { names.try_emplace(part.name, dice.between(0.5, 2)); });
    EXPECT_THAT(valueOf(found, names), isCloseTo(valueOf(reference, names))) << print(found);
}

TEST(Formulas, OfSeirAreThoseOfTheTextbook) {
    const auto [threshold, endemic] = findFormulas({typed(seir).problem()});
    EXPECT_EQ(print(threshold.nextGeneration.value().shown),
              "Lambda*beta*sigma/(mu*(sigma + mu)*(gamma + mu))");
    EXPECT_THAT(shown(threshold.diseaseFree), ElementsAre("S = Lambda/mu", "E = 0", "I = 0"));
    EXPECT_EQ(print(threshold.f[0][1]), "Lambda*beta/mu");
    EXPECT_EQ(print(threshold.v[1][0]), "-sigma");
    EXPECT_EQ(print(threshold.jacobian[1][1]), "-(sigma + mu)");
    EXPECT_EQ(shown(endemic.state)[0], "S = Lambda/(mu*R0)");
    EXPECT_EQ(shown(endemic.state)[2], "I = mu*(R0 - 1)/beta");
}

TEST(Formulas, OfDengueAreEstevaAndVargass) {
    const std::string beta = "(b beta_V N_H/(mu_V (N_H + m)))";
    const std::string m = "((gamma_H + mu_H)/mu_H)";
    const std::string r0 = "(b b beta_H beta_V N_H A/((N_H + m) (N_H + m) mu_V mu_V (gamma_H + mu_H)))";
    const std::string common = "(" + beta + " + " + m + "*" + r0 + ")";
    const std::vector<std::string> expected{
        "(" + beta + " + " + m + ")/" + common, "(" + r0 + " - 1)/" + common,
        beta + "*(" + r0 + " - 1)/(" + r0 + "*(" + beta + " + " + m + "))"};
    // Below the threshold there is no endemic state to start from.
    for (const double b : {0.7, 0.1}) {
        const auto [threshold, endemic] = findFormulas({builtIn("dengue", {{"b", b}}).problem()});
        EXPECT_EQ(print(threshold.nextGeneration.value().shown), "sqrt(R0)");
        ASSERT_EQ(endemic.state.size(), 3U);
        for (std::size_t k = 0; k < expected.size(); ++k)
            expectSame(endemic.state[k].inParameters, expected[k]);
        EXPECT_THAT(shown(endemic.state)[2], HasSubstr("(R0 - 1)"));
    }
}

TEST(Formulas, ABackwardBifurcationHasAQuadratic) {
    const auto quadratic = findFormulas({builtIn("sis-vaccination").problem()}).endemic.polynomial.value();
    const auto ratio = [&](int k) {
        return Syntax::binary(Op::Divide, quadratic.coefficients[k].inParameters,
                              quadratic.coefficients[0].inParameters);
    };
    expectSame(ratio(1), "(sigma (mu + c - beta) + mu + theta + sigma phi)/(sigma beta)");
    expectSame(ratio(2), "((mu + c) (mu + theta + phi) - beta (mu + theta + sigma phi))/(sigma beta beta)");
}

TEST(Formulas, OfR0FollowTheRoutesOfInfection) {
    EXPECT_EQ(
        r0FormulaOf("S' = -b S (I + k A)\nI' = p b S (I + k A) - g I\nA' = (1 - p) b S (I + k A) - h A\nR' = "
                    "g I + h A\n"
                    "b = 0.5; k = 0.5; p = 0.6; g = 0.2; h = 0.25\ninfected: I, A"),
        "b*(k*(1 - p)/h + p/g)");
    EXPECT_EQ(
        r0FormulaOf(
            "x' = a (1 - x) y - r x\ny' = c (1 - y) x - m y\na = 1; c = 2; r = 0.3; m = 0.4\ninfected: x, y"),
        "sqrt(a*c/(r*m))");
    const std::string strains =
        "S' = m - a S I - b S J - m S\nI' = a S I - (g + m) I\nJ' = b S J - (h + m) J\n"
        "a = 1; b = 2; g = 0.3; h = 0.4; m = 0.1\ninfected: I, J";
    EXPECT_EQ(print(findFormulas({typed(strains).problem()}).threshold.nextGeneration.value().inParameters),
              "max(a/(g + m), b/(h + m))");
    EXPECT_EQ(
        r0FormulaOf("x' = (1 - x) (a x + b y) - x\ny' = (1 - y) (c x + d y) - y\na = 1; b = 2; c = 3; d = "
                    "4\ninfected: x, y"),
        "(R_11 + R_22 + sqrt((R_11 - R_22)^2 + 4*R_12*R_21))/2");
}

TEST(Formulas, APopulationsSizeHasAName) {
    const std::string sir =
        "S' = -b S I\nI' = b S I - g I\nR' = g I\nb = 0.002; g = 0.5\ninfected: I\nI(0) = 1\n";
    const ThresholdFormulas counted = findFormulas({typed(sir + "S(0) = 762").problem()}).threshold;
    EXPECT_EQ(print(counted.nextGeneration.value().shown), "b*N/g");
    EXPECT_EQ(print(counted.nextGeneration.value().inParameters), "763*b/g");
    EXPECT_EQ(r0FormulaOf(sir + "P = 500; S(0) = P - 1"), "b*P/g");
}

TEST(Formulas, ADiseaseFreeStateMaySolveAQuadratic) {
    const auto [threshold, endemic] =
        findFormulas({typed("T' = s + r T (1 - T/K) - b T I\nI' = b T I - d I\n"
                            "s = 1; r = 0.3; K = 50; b = 0.1; d = 2\ninfected: I")
                          .problem()});
    EXPECT_EQ(print(threshold.nextGeneration.value().shown), "b*T_0/d");
    const double diseaseFree = 25 * (1 + std::sqrt(1 + 4 / 15.0));
    EXPECT_THAT(valueOf(threshold.diseaseFree[0].inParameters, {{"s", 1}, {"r", 0.3}, {"K", 50}}),
                isCloseTo(diseaseFree));
}

TEST(Formulas, WhereThereIsNoneALineSaysSo) {
    const auto whyNone = [](const std::string& incidence) {
        return findFormulas({typed("S' = m - f - m S\nI' = f - (g + m) I\nb = 2; g = 0.5; m = 0.1; k = "
                                   "3\ninfected: I\nf = " +
                                   incidence)
                                 .problem()})
            .endemic.whyNone.render();
    };
    EXPECT_THAT(whyNone("b exp(-k I) S I"), HasSubstr("not rational functions"));
    EXPECT_THAT(whyNone("b S I/(1 + k I^5)"), HasSubstr("degree 5"));
    EXPECT_THAT(findFormulas({builtIn("sir").problem()}).endemic.whyNone.render(),
                HasSubstr("never replenished"));
}

TEST(Formulas, AWrongOneFailsTheCheck) {
    const Scene scene = typed(seir);
    System system(scene.problem());
    const Reproduction found = findReproduction(system);
    const Equilibria equilibria = findEquilibria(system);
    Formulas formulas = findFormulas({scene.problem()});
    EXPECT_TRUE(agree(formulas.threshold, system, found));
    EXPECT_TRUE(check(formulas.endemic, system, found, equilibria).agrees);
    formulas.threshold.nextGeneration.value().shown = parseFormula("Lambda beta/(mu (gamma + mu))");
    formulas.endemic.state[2].shown = parseFormula("mu R0/beta");
    EXPECT_FALSE(agree(formulas.threshold, system, found));
    EXPECT_FALSE(check(formulas.endemic, system, found, equilibria).agrees);
}

TEST(Formulas, TheWorkIsBounded) {
    // Twelve stages, each of which leads to every other.
    std::string text = "S' = 1 - S - 9 S I0\ninfected: I0\n";
    for (int i = 0; i < 12; ++i) {
        std::string rate = i == 0 ? "9 S I0 - I0" : "-I" + std::to_string(i);
        for (int j = 0; j < 12; ++j)
            for (const auto& [sign, from, to] : {std::tuple(" + ", j, i), std::tuple(" - ", i, j)})
                rate +=
                    i == j ? "" : sign + ("k" + std::to_string(12 * from + to)) + " I" + std::to_string(from);
        text += "I" + std::to_string(i) + "' = " + rate + "\n";
    }
    const ThresholdFormulas threshold = findFormulas({typed(text).problem()}).threshold;
    EXPECT_EQ(threshold.diseaseFree.size(), 13U);
    EXPECT_THAT(threshold.whyNone.render(), HasSubstr("too long"));
}

TEST(Formulas, ReinfectionGivesACubic) {
    const Scene scene = typed("S' = L - b S I/N - m S\nE' = b (S + s T - p E) I/N - (m + k) E\nI' = p b E "
                              "I/N + k E - (m + r + d) I\nT' = r I - s b T I/N - m T\n"
                              "N = S + E + I + T\nm = 0.016; d = 0.1; p = 0.4; s = 0.9; L = 417; k = 0.005; "
                              "r = 2; b = 12\ninfected: E, I");
    EXPECT_EQ(findFormulas({scene.problem()}).endemic.polynomial.value().coefficients.size(), 4);
}

} // namespace
} // namespace epiphase
