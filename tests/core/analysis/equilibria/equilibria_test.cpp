#include "core/analysis/equilibria/equilibria.h"

#include "core/analysis/equilibria/roots.h"
#include "core/analysis/equilibria/routh_hurwitz.h"
#include "tests/support/dengue.h"
#include "tests/support/equilibria.h"

namespace epiphase {
namespace {

using enum EquilibriumKind;
using testing::ElementsAre;

Values firstCoordinates(const std::string& text) {
    Values values;
    for (const Equilibrium& equilibrium : equilibriaOf(typed(text)).isolated)
        values.push_back(equilibrium.state[0]);
    return values;
}

TEST(Dengue, ClosedFormsHoldOverRandomParameters) {
    Dice dice(6);
    int endemic = 0;
    for (int trial = 0; trial < 300; ++trial) {
        SCOPED_TRACE(trial);
        const Scene scene = randomDengue(dice);
        const DengueForms forms(scene);
        System system(scene.problem());
        const std::vector<Equilibrium> found = findEquilibria(system).isolated;
        const Reproduction reproduction = reproductionOf(system);
        ASSERT_THAT(reproduction.r0.value(), isCloseTo(forms.r0));
        ASSERT_THAT(reproduction.nextGeneration.value().radius, isCloseTo(std::sqrt(forms.r0)));
        ASSERT_EQ(found.size(), forms.r0 > 1 ? 2U : 1U);
        ASSERT_THAT(toValues(found[0].state), ElementsAre(isCloseTo(1, 1e-14), 0, 0));
        ASSERT_THAT(found[0].eigenvalues[0].real(),
                    isCloseTo(std::max(forms.leadingEigenvalueAtDiseaseFree(), -forms.muH), 1e-8));
        ASSERT_EQ(found.back().stability, Stability::Stable);
        for (int i = 0; i < 3 && forms.r0 > 1; ++i) {
            ASSERT_THAT(found[1].state[i], isCloseTo(forms.endemic()[i]));
            ASSERT_THAT(characteristicPolynomial(found[1].eigenvalues)[i + 1],
                        isCloseTo(forms.polynomial()[i], 1e-7));
            ASSERT_GT(hurwitzMinors(characteristicPolynomial(found[1].eigenvalues))[i], 0);
        }
        endemic += forms.r0 > 1 ? 1 : 0;
    }
    EXPECT_THAT(endemic, testing::AllOf(testing::Gt(80), testing::Lt(220)));
}

TEST(Dengue, TheTwoEquilibriaAreToldApartHoweverCloseToTheThreshold) {
    for (const char* preset : {"classroom", "realistic"}) {
        for (const double excess : {-1e-3, -1e-10, 1e-10, 1e-8, 1e-6, 1e-3}) {
            Scene scene = builtIn("dengue", {}, preset);
            scene.runSettings.parameters[0] *= std::sqrt((1 + excess) / DengueForms(scene).r0);
            const std::vector<Equilibrium> found = equilibriaOf(scene).isolated;
            ASSERT_EQ(found.size(), excess > 0 ? 2U : 1U) << preset << excess;
            EXPECT_EQ(found[0].kind, excess > 0 ? Saddle : Node) << preset << excess;
            EXPECT_THAT(found.back().state[1],
                        isCloseTo(std::max(0.0, DengueForms(scene).endemic()[1]), 1e-4));
        }
    }
}

TEST(Equilibria, AtAnyScaleAndOnTheBorder) {
    EXPECT_THAT(firstCoordinates("x' = x (x - 1e-8) (1e7 - x)\nx in [0, 1e7]"),
                ElementsAre(0, isCloseTo(1e-8), isCloseTo(1e7)));
    EXPECT_THAT(firstCoordinates("x' = (x - 1e-8) (x - 3e-8) (x - 5)\ny' = 1e7 - y"),
                ElementsAre(isCloseTo(1e-8), isCloseTo(3e-8), isCloseTo(5)));
    EXPECT_THAT(firstCoordinates("x' = x - x^3"), ElementsAre(-1, 0, 1));
    EXPECT_THAT(firstCoordinates("x' = 0.3 x (1 - x/2e6)"), ElementsAre(0, isCloseTo(2e6)));
    EXPECT_EQ(firstCoordinates("x' = sin(x)\nx in [-50, 50]").size(), 31U);
    EXPECT_EQ(firstCoordinates("x' = sin(x)\ny' = cos(y)\nx, y in [-7, 7]").size(), 20U);
    EXPECT_EQ(firstCoordinates("x' = 10 (y - x)\ny' = x (28 - z) - y\nz' = x y - (8/3) z").size(), 3U);
    EXPECT_TRUE(firstCoordinates("x' = 1e-20 + x^2").empty());
    EXPECT_TRUE(firstCoordinates("x' = exp(-x)").empty());
    EXPECT_TRUE(firstCoordinates("x' = 1/x").empty());
    EXPECT_TRUE(equilibriaOf(builtIn("sirs-counts")).isolated.empty());
}

TEST(Equilibria, AreClassifiedAgainstTheirRoundingError) {
    const std::vector<std::tuple<std::string, EquilibriumKind, Stability>> cases{
        {"x' = 0.1x + 0.7y\ny' = -0.3x - 0.1y", Centre, Stability::Stable},
        {"x' = y + x^3\ny' = -x + y^3", Centre, Stability::Undetermined},
        {"x' = 1e-9 x + y\ny' = -x", Focus, Stability::Unstable},
        {"x' = 0.2x + 0.1y\ny' = -0.1x + 0.4y", ImproperNode, Stability::Unstable},
        {"x' = -0.3x\ny' = -(0.1 + 0.2) y", Star, Stability::Stable},
        {"x' = -1e-9 x\ny' = -1e7 y + x", Node, Stability::Stable},
        {"x' = x^2 - 0.2x + 0.01\ny' = -y", NonHyperbolic, Stability::Undetermined},
        {"x' = -x^3\ny' = y", NonHyperbolic, Stability::Unstable},
        {"x' = y - 1\ny' = x^2", NonHyperbolic, Stability::Undetermined},
        {"x' = -x - y\ny' = x - y\nz' = z", SaddleFocus, Stability::Unstable}};
    for (const auto& [text, kind, stability] : cases) {
        const Equilibria found = equilibriaOf(typed(text));
        ASSERT_EQ(found.isolated.size(), 1U) << text;
        EXPECT_EQ(found.isolated[0].kind, kind) << text;
        EXPECT_EQ(found.isolated[0].stability, stability) << text;
        EXPECT_TRUE(found.continua.empty()) << text;
    }
}

TEST(Equilibria, ThePresetsOfTheLinearModelsAreWhatTheySay) {
    const std::map<std::string, EquilibriumKind> linear{
        {"node", Node},     {"focus", Focus}, {"improper-node", ImproperNode},
        {"saddle", Saddle}, {"source", Node}, {"star", Star},
        {"centre", Centre}};
    for (const auto& [preset, kind] : linear)
        EXPECT_EQ(equilibriaOf(builtIn("linear", {}, preset)).isolated.at(0).kind, kind) << preset;
    for (const auto& [preset, kind] :
         {std::pair("under-damped", Focus), std::pair("critically-damped", ImproperNode),
          std::pair("over-damped", Node)})
        EXPECT_EQ(equilibriaOf(builtIn("oscillator", {}, preset)).isolated.at(0).kind, kind) << preset;
}

TEST(Equilibria, OfTheVaryingPopulationFamily) {
    const Equilibrium focus = equilibriaOf(builtIn("sir-varying")).isolated.at(1);
    EXPECT_THAT(toValues(focus.state), ElementsAre(isCloseTo(0.5987110484696), isCloseTo(0.05155806121476)));
    EXPECT_NEAR(std::abs(focus.eigenvalues[0] - Complex(-0.0247960316308, 0.06461261257701)), 0, 1e-12);
    const std::vector<Equilibrium> siri = equilibriaOf(builtIn("siri")).isolated;
    ASSERT_EQ(siri.size(), 3U);
    EXPECT_EQ(std::ranges::count(siri, Stability::Stable, &Equilibrium::stability), 2);
    for (const char* preset : {"dulac-decides", "dulac-cannot-tell"})
        EXPECT_EQ(equilibriaOf(builtIn("sir-nonlinear", {}, preset)).isolated.size(), 1U);
}

TEST(Equilibria, WithAConservationLawTheyAreThoseOfTheLevelSet) {
    const std::vector<Equilibrium> found = equilibriaOf(builtIn("sis")).isolated;
    ASSERT_EQ(found.size(), 2U);
    EXPECT_THAT(toValues(found[1].state), ElementsAre(isCloseTo(400), isCloseTo(600)));
    ASSERT_EQ(found[1].eigenvalues.size(), 1U);
    EXPECT_THAT(found[1].eigenvalues[0].real(), isCloseTo(-0.3));
}

TEST(Equilibria, ALineIsALineAndChangesStabilityAtTheThreshold) {
    const Equilibria sir = equilibriaOf(builtIn("sir"));
    EXPECT_TRUE(sir.isolated.empty());
    ASSERT_EQ(sir.continua.size(), 1U);
    Range covered = Range::nothing();
    for (std::size_t k = 0; k < sir.continua[0].states.size(); ++k) {
        const Vector& state = sir.continua[0].states[k];
        covered.include(state[0]);
        EXPECT_EQ(state[1], 0);
        EXPECT_EQ(sir.continua[0].stability[k],
                  state[0] < 0.44 / 0.00218 ? Stability::Stable : Stability::Unstable);
    }
    EXPECT_NEAR(covered.width(), 763, 0.01);

    const Equilibria circle = equilibriaOf(typed("x' = x (1 - x^2 - y^2)\ny' = y (1 - x^2 - y^2)"));
    EXPECT_EQ(circle.isolated.size(), 1U);
    EXPECT_EQ(circle.continua.size(), 1U);
    EXPECT_TRUE(equilibriaOf(typed("x' = -x z\ny' = z y^2\nz' = -z")).fillsSurface);
}

TEST(Equilibria, ALineIsNotAlsoPoints) {
    const Equilibria found = equilibriaOf(
        typed("S' = -0.4 (1 - 0.8 q) S I\nE' = 0.4 (1 - 0.8 q) S I - 0.2 E\nI' = 0.2 E - 0.1 I\nR' = 0.1 I\n"
              "q' = 1/(1 + exp(1000 (0.03 - 0.02 q - 0.32 I))) - q\nS(0) = 0.99; I(0) = 0.01"));
    EXPECT_TRUE(found.isolated.empty());
    EXPECT_EQ(found.continua.size(), 1U);
}

TEST(Equilibria, ALineChangesStabilityExactlyAtTheThreshold) {
    const Continuum line =
        equilibriaOf(typed("S' = -0.5 S I/N\nI' = 0.5 S I/N - 0.2 I\nR' = 0.2 I\nN = 67e6\ninfected: I"))
            .continua.at(0);
    const auto last = std::ranges::adjacent_find(line.stability, std::not_equal_to());
    ASSERT_NE(last, line.stability.end());
    EXPECT_THAT(line.states[last - line.stability.begin()][0], isCloseTo(26'800'000, 1e-12));
}

TEST(Equilibria, StatesThatDifferByUnderflowAreOne) {
    System system(typed("x' = 1 - x\ny' = -0.1 y").problem());
    EXPECT_TRUE(isSameRoot(system, toVector({1, 0}), toVector({1, 1e-323})));
}

TEST(Equilibria, ASaddleIsFoundWhereNoRegionIsStated) {
    const std::string circle =
        "x' = x (1 - q^2) - y (mu - y/q)\ny' = y (1 - q^2) + x (mu - y/q)\nq = sqrt(x^2 + y^2)\nmu = ";
    for (const double mu : {0.1, 0.3, 0.5, 0.9})
        EXPECT_THAT(firstCoordinates(circle + std::to_string(mu)),
                    ElementsAre(isCloseTo(-std::sqrt(1 - mu * mu)), isCloseTo(std::sqrt(1 - mu * mu))));
}

TEST(Equilibria, AreFoundFarFromTheChosenInitialCondition) {
    for (const double size : {2.0, 7.0, 20.0, 50.0, 110.0, 300.0, 700.0, 2000.0, 5000.0, 30000.0}) {
        const std::string text = "x' = 2 x - y\ny' = y (5 x/(h + x) - 2 y/x)\nh = " + std::to_string(size);
        const std::vector<Equilibrium> found = equilibriaOf(typed(text)).isolated;
        ASSERT_EQ(found.size(), 1U) << size;
        EXPECT_THAT(found[0].state[0], isCloseTo(4 * size));
        EXPECT_THAT(found[0].state[1], isCloseTo(8 * size));
    }
}

TEST(Equilibria, ALineThatEndsOnAFaceIsListedOnce) {
    // With and without vectors, every split of the hosts between S and R is at rest.
    const Equilibria found = equilibriaOf(
        typed("S' = -b S V\nI' = b S V - g I\nR' = g I\nA' = (M + V) (1 - A - B) - 0.2 A\nB' = 0.2 - B\n"
              "M' = 0.1 A - c M I - 0.1 M\nV' = c M I - 0.1 V\nb = 0.5; g = 0.2; c = 0.3\nS(0) = 0.999; I(0) "
              "= 0.001; R(0) = 0\ninfected: I, V"));
    ASSERT_EQ(found.continua.size(), 2U);
    for (const Continuum& line : found.continua)
        EXPECT_THAT(std::abs(line.states.front()[0] - line.states.back()[0]), isCloseTo(1, 1e-6));
}

TEST(Equilibria, AnEigenvalueThatTwoSubsystemsShareStaysReal) {
    // With the first strain alone, −(g + m) belongs both to L and to the block of J and K.
    const Equilibria found = equilibriaOf(typed(
        "S' = m - S (b (I + L/2) + c (J + K/2)) - m S\nI' = b S (I + L/2) - (g + m) I\n"
        "R' = g I - c R (J + K/2)/2 - m R\nJ' = c S (J + K/2) - (g + m) J\nK' = c R (J + K/2)/2 - (g + m) K\n"
        "Q' = g J - b Q (I + L/2)/2 - m Q\nL' = b Q (I + L/2)/2 - (g + m) L\n"
        "m = 4e-5; b = 1; c = 1.5; g = 1/7\ninfected: I, J, K, L"));
    ASSERT_EQ(found.isolated.size(), 4U);
    for (const Equilibrium& equilibrium : found.isolated) {
        EXPECT_EQ(equilibrium.eigenvalues.back().imag(), 0);
        EXPECT_THAT(equilibrium.eigenvalues.back().real(), isCloseTo(-1.0 / 7, 1e-3));
    }
}

TEST(Equilibria, ARootOfHighMultiplicityIsOne) {
    // Both groups are at their thresholds, and the first infects the second.
    const Equilibria found =
        equilibriaOf(typed("x' = (1 - x) x - x\ny' = (1 - y) (x/2 + y) - y\ninfected: x, y"));
    ASSERT_EQ(found.isolated.size(), 1);
    EXPECT_TRUE(found.isolated[0].state.isZero(0));
}

} // namespace
} // namespace epiphase
