#include "tests/support/equilibria.h"

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

const std::string seir =
    "S' = -b S I/N\nE' = b S I/N - s E\nI' = s E - g I\nR' = g I\nN = 1000; b = 0.5; s = 1/5; g = 1/7\n";
const std::string hostsAndVectors = "S' = mu N - b S V/N - mu S\nI' = b S V/N - (g + mu) I\nR' = g I - mu R\n"
                                    "M' = m (M + V) - b M I/N - m M\nV' = b M I/N - m V\nN = S + I + R\nmu = "
                                    "4e-5; m = 0.1; b = 0.2; g = 0.14\n"
                                    "S(0) = 9990; I(0) = 10; M(0) = 20000\n";

TEST(InfectedSet, IsEnlargedUntilItStaysAtZero) {
    for (const char* line : {"infected: I", "infected: E"}) {
        EXPECT_THAT(noticesOf(seir + line), HasSubstr("read as “infected: E, I”"));
        EXPECT_THAT(r0Of(seir + line), isCloseTo(3.5));
    }
    EXPECT_THAT(noticesOf(hostsAndVectors + "infected: I"), HasSubstr("“infected: I, V”"));
    EXPECT_THAT(noticesOf("S' = -b S I\nI' = b S I + r R - g I\nR' = g I - r R\ninfected: I"),
                HasSubstr("“infected: I, R”"));
}

TEST(InfectedSet, NeverTakesInTheSusceptibles) {
    const Scene imported = typed("S' = -b S I - e S\nI' = b S I + e S - g I\ninfected: I");
    EXPECT_THAT(imported.model->epidemiology.declaredInfected(), ElementsAre(1));
    System system(imported.problem());
    EXPECT_THAT(findReproduction(system).whyNone.render(), HasSubstr("imported from outside"));
}

TEST(InfectedSet, IsOfferedOnlyToWhatLooksLikeAnEpidemic) {
    EXPECT_THAT(noticesOf(seir), HasSubstr("add the line “infected: E, I”"));
    EXPECT_THAT(noticesOf(hostsAndVectors), HasSubstr("add the line “infected: I, V”"));
    EXPECT_THAT(typed(seir).model->epidemiology.declaredInfected(), IsEmpty());
    for (const char* other : {"x' = x (1 - x)", "x' = a x - b x y\ny' = c x y - d y",
                              "x' = a - (b + 1) x + x^2 y\ny' = b x - x^2 y"})
        EXPECT_THAT(noticesOf(other), Not(HasSubstr("infected"))) << other;
}

TEST(ConservationLaws, AreExactAtAnySize) {
    const ModelPointer model = buildModel("S' = -0.35 S I/1e8\nI' = 0.35 S I/1e8 - g I\nR' = g I");
    ASSERT_EQ(model->dynamics.conservationLaws.size(), 1U);
    EXPECT_THAT(model->dynamics.conservationLaws[0].weights, ElementsAre(1, 1, 1));
}

TEST(ConservationLaws, LeaveNoRoundingNoiseToBeTakenForARoot) {
    EXPECT_EQ(equilibriaOf(typed(hostsAndVectors + "infected: I, V")).isolated.size(), 2U);
}

TEST(ConservationLaws, AreStillFoundInAModelTooLargeForTheAlgebra) {
    const std::string text = "x' = -f\ny' = f\nf = x (((x + y + a + b + c)/9)^16)^2";
    EXPECT_THAT(noticesOf(text), HasSubstr("too large for symbolic algebra"));
    EXPECT_THAT(buildModel(text)->dynamics.conservationLaws.at(0).weights, ElementsAre(1, 1));
}

TEST(Counters, AreLeftOutOfTheEquilibria) {
    const Scene scene = typed("C' = b S I\nS' = mu - b S I - mu S\nI' = b S I - (g + mu) I\nW' = C\nmu = "
                              "0.02; b = 3; g = 1\ninfected: I");
    EXPECT_THAT(scene.model->epidemiology.counters.members(), ElementsAre(0, 3));
    const std::vector<Equilibrium> found = equilibriaOf(scene).isolated;
    ASSERT_EQ(found.size(), 2U);
    EXPECT_THAT(found[1].state[1], isCloseTo(1.02 / 3));
    EXPECT_EQ(found[1].stability, Stability::Stable);
    EXPECT_TRUE(typed(seir).model->epidemiology.counters.empty());
}

TEST(Epidemiology, OnlyCompartmentsAreTakenForPopulations) {
    EXPECT_EQ(buildModel("x' = 1 - x y\ny' = (1 - p) x + x y - y\np = 0.6")->dynamics.region.list.size(), 2U);
    EXPECT_TRUE(buildModel("x' = y - a sin(y) - x y\ny' = x - y\na = 0.5")->dynamics.region.list.empty());
}

TEST(InfectedSet, AParameterThatAnEventChangesIsNotInfected) {
    const std::string text =
        "S -> E: b S I\nE -> I: s E\nI -> R: g I\nb = 0.5; s = 0.2; g = 0.1\nS(0) = 0.99; I(0) = 0.01\n"
        "at t = 30: b = 0.1\n";
    EXPECT_THAT(typed(text + "infected: E").model->epidemiology.infected, ElementsAre(1, 2));
    EXPECT_THAT(r0Of(text + "infected: E"), isCloseTo(5));
    EXPECT_THAT(noticesOf(text), HasSubstr("infected: E, I”"));
}

TEST(InfectedSet, ImportedCasesDoNotMakeTheSusceptiblesInfected) {
    const std::string text =
        "S' = mu - b S M - mu S\nI' = b S M - (g + mu) I\nU' = h - c U (I + guests) - d U\n"
        "M' = c U (I + guests) - d M\nb = 0.6; g = 0.18; mu = 0.02; h = 0.2; d = 0.1; c = 0.3\ninfected: I, "
        "M\n";
    EXPECT_THAT(r0Of(text + "guests = 0"), isCloseTo(std::sqrt(18)));
    const Scene importing = typed(text + "guests = 0.01");
    EXPECT_THAT(importing.model->epidemiology.infected, ElementsAre(1, 3));
    System system(importing.problem());
    EXPECT_THAT(findReproduction(system).whyNone.render(), HasSubstr("imported"));
}

TEST(InfectedSet, DeadEndHostsAreDetectedButNotThoseWhoShield) {
    const std::string reservoir = "I' = b S I - (m + a) I\nL = 100; m = 0.1; b = 0.002; a = 0.9; c = 1e-5\n";
    EXPECT_THAT(noticesOf(reservoir + "S' = L - b S I - m S\nU' = L - c U I - m U\nJ' = c U I - (m + a) J"),
                HasSubstr("infected: I, J”"));
    EXPECT_THAT(noticesOf(reservoir + "S' = L - b S I - c S I - m S\nP' = c S I - m P"),
                HasSubstr("infected: I”"));
}

} // namespace
} // namespace epiphase
