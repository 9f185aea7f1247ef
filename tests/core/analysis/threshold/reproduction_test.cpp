#include "core/analysis/threshold/reproduction.h"

#include "core/analysis/threshold/thresholds.h"
#include "tests/support/dengue.h"
#include "tests/support/equilibria.h"

namespace epiphase {
namespace {

TEST(Dengue, EveryThresholdMarkGivesANonHyperbolicEquilibrium) {
    for (const char* preset : {"classroom", "realistic"}) {
        const Scene scene = builtIn("dengue", {}, preset);
        System system(scene.problem());

        int marks = 0;
        for (int k = 0; k < 9; ++k) {
            for (const Thresholds::Crossing& crossing :
                 findThresholds(system, k, scene.parameterRanges[k]).crossings) {
                Scene moved = scene;
                moved.runSettings.parameters[k] = crossing.value;
                EXPECT_EQ(sideOfThreshold(DengueForms(moved).r0), Side::At);
                EXPECT_EQ(crossing.rising, k <= 2 || k == 7);
                const std::vector<Equilibrium> found = equilibriaOf(moved).isolated;
                ASSERT_EQ(found.size(), 1U) << preset << k;
                EXPECT_EQ(found[0].kind, EquilibriumKind::NonHyperbolic) << preset << k;
                ++marks;
            }
        }
        EXPECT_EQ(marks, scene.preset == "classroom" ? 8 : 6);
    }
}

TEST(Dengue, InNumbersOfIndividualsItIsTheSameModelRescaled) {
    const std::vector<Equilibrium> found = equilibriaOf(builtIn("dengue-full")).isolated;
    const Values fractions = DengueForms(builtIn("dengue")).endemic();
    ASSERT_EQ(found.size(), 2U);
    EXPECT_THAT(found[1].state[1], isCloseTo(10'000 * fractions[1]));
    EXPECT_THAT(found[1].state[4], isCloseTo(4000 * fractions[2]));
}

TEST(Reproduction, NewInfectionsAreTheNonlinearGainsHoweverTheyAreWritten) {
    const std::string rest = "\nb = 0.6\ng = 0.2\nI(0) = 0.01\ninfected: I";
    EXPECT_THAT(r0Of("I' = b I (1 - I) - g I" + rest), isCloseTo(3));
    EXPECT_THAT(r0Of("S' = g (1 - S) - b S I\nI' = I (b S - g)" + rest), isCloseTo(3));
    EXPECT_THAT(r0Of("S' = g (1 - S) - b S I\nI' = 2 (b S I - g I)" + rest), isCloseTo(3));
    EXPECT_THAT(r0Of("S' = -b S I\nI' = b S I - g I\nS(0) = 0.99" + rest), isCloseTo(3));
    EXPECT_THAT(r0Of("S' = -b S I\nI' = b S I - g I\nR' = g I\nS(0) = 0.49\nR(0) = 0.5" + rest),
                isCloseTo(3));
    EXPECT_THAT(r0Of("S' = S (1 - S/2) - b S I\nI' = b S I - g I - 0.1 S I\nS(0) = 0.1" + rest),
                isCloseTo(3));
    EXPECT_THAT(r0Of("I' = b I - g I\nnew infections: I = b I" + rest), isCloseTo(3));
    EXPECT_TRUE(std::isnan(r0Of("S' = -b S I\nI' = b S I" + rest)));
}

TEST(Reproduction, AFlowBetweenInfectedIsNeverANewInfection) {
    const std::string hospital = "S' = 1 - b S (I + e H) - S\nI' = b S (I + e H) - g I - h I/(1 + w I)\nb = "
                                 "0.9; e = 0.3; g = 0.1; h = 0.2\ninfected: I, H\n";
    EXPECT_THAT(r0Of(hospital + "H' = h I/(1 + w I) - 0.1 H"), isCloseTo(0.9 / 0.3 * (1 + 0.3 * 0.2 / 0.1)));
    EXPECT_THAT(r0Of(hospital + "H' = 0.5 h I/(1 + w I) - 0.1 H"),
                isCloseTo(0.9 / 0.3 * (1 + 0.3 * 0.1 / 0.1)));
}

TEST(Reproduction, LinearGainsCountOnlyWhereNothingElseWould) {
    EXPECT_THAT(r0Of("x' = 1.5 y - 1.5 x y - 0.01 x\ny' = 0.15 x (1 - y) - 0.1 y\ninfected: x, y"),
                isCloseTo(15));
    EXPECT_THAT(
        r0Of("U' = U (0.5 - 0.06 - k (U + W))\nW' = 0.4275 W - (0.07 + k (U + W)) W\nk = 1e-5\ninfected: W"),
        isCloseTo(0.4275 / 0.51));
}

TEST(Reproduction, IsTakenAtTheDiseaseFreeStateThatTheModelMeans) {
    const std::string infection =
        "I' = b S I/N - g I\nb = 0.5; g = 0.2; v = 0.03; w = 0.01\nS(0) = 990; I(0) = 10\ninfected: I\n";
    // Vaccination drains a closed population, unless it wanes.
    EXPECT_THAT(r0Of(infection + "S' = -b S I/N - v S\nR' = g I + v S\nN = 1000"), isCloseTo(2.5));
    EXPECT_THAT(r0Of(infection + "S' = -b S I/N - v S + w R\nR' = g I + v S - w R\nN = 1000"),
                isCloseTo(2.5 / 4));
    // Growing at the rate v − w, an infected share must also outgrow the whole.
    EXPECT_THAT(r0Of(infection + "S' = v N - b S I/N - w S\nR' = g I - w R\nN = S + I + R"),
                isCloseTo(0.5 / 0.22));
    // Larvae are at quasi-steady state with the initial number of adults.
    EXPECT_THAT(r0Of("S' = -b S V/N\nI' = b S V/N - 0.1 I\nR' = 0.1 I\nN = S + I + R\nL' = a (M + V) - 2 a "
                     "L\nM' = m L - b M I/N - m M/2\n"
                     "V' = b M I/N - m V/2\nb = 0.1; m = 0.2; a = 0.03\nS(0) = 1; L(0) = 0; M(0) = 3.99; "
                     "V(0) = 0.01\ninfected: I, V"),
                isCloseTo(2));
}

TEST(Reproduction, AFormulaThatTheEigenvaluesContradictIsFound) {
    const std::string sir =
        "S' = -b S I\nI' = b S I - g I\nb = 0.002; g = 0.5\nS(0) = 999; I(0) = 1\ninfected: I\n";
    System wrong(typed(sir + "R0 = b/g").problem());
    EXPECT_THAT(findReproduction(wrong).contradiction.value(), isCloseTo(1.5));
    System right(typed(sir + "R0 = 1000 b/g").problem());
    EXPECT_FALSE(findReproduction(right).contradiction);
}

TEST(Reproduction, TheEffectiveNumberIsOneAtThePeak) {
    System system(
        typed("S' = -b S I/N\nI' = b S I/N - g I\nR' = g I\nN = S + I + R\nb = 0.5; g = 0.2\ninfected: I")
            .problem());
    EXPECT_THAT(ReproductionFinder(system).effectiveAt(toVector({400, 230, 370})), isCloseTo(1));
}

TEST(Reproduction, ImportedCasesTakeItAwayOnlyWhileThereAreAny) {
    Scene scene = typed("S' = (1 - p) L - b S I - mu S\nI' = p L + b S I - (g + mu) I\np = 0; L = 1; mu = "
                        "0.01; b = 0.005; g = 0.09\ninfected: I");
    System closed(scene.problem());
    EXPECT_THAT(findReproduction(closed).r0.value(), isCloseTo(5));
    scene.setParameter(0, 0.1);
    System open(scene.problem());
    EXPECT_FALSE(findReproduction(open).r0);
    System latent(typed("S' = 1 - 0.005 S I - 0.01 S\nE' = p + 0.005 S I - 0.2 E\nI' = 0.19 E - 0.1 I\np = "
                        "0\ninfected: I")
                      .problem());
    EXPECT_THAT(findReproduction(latent).r0.value(), isCloseTo(4.75));
}

} // namespace
} // namespace epiphase
