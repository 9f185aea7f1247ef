#include "core/analysis/stochastic/outbreak_probability.h"
#include "core/analysis/stochastic/run_summary.h"
#include "tests/support/stochastic.h"
#include <numeric>

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::UnorderedElementsAre;

std::vector<std::string> reactionNamesOf(const std::string& text) {
    const Scene scene = typedUntil(text, 10);
    std::vector<std::string> names;
    for (const Reaction& reaction : ReactionNetwork(scene.stochasticInput()).reactions)
        names.push_back(nameOf(*scene.model, reaction).render());
    return names;
}

std::string notesOf(const Scene& scene) {
    const StochasticProblem problem(scene.stochasticInput());
    return Text::join(RunSummary(problem, std::nullopt, {}).notes, "\n").render();
}

TEST(Reactions, ATypedFlowIsOneJumpWhateverItsRateLooksLike) {
    const Scene scene = typedUntil("S -> I: b S I/N\nI -> R: (g - u) I\nb = 0.5; g = 0.7; u = 0.5; N = 30\n"
                                   "S(0) = 29; I(0) = 1; R(0) = 0\ninfected: I",
                                   500);
    expectDistribution(finalCountsOf(scene, 2, 10'000), finalSizeProbabilities(30));
    EXPECT_THAT(reactionNamesOf("I ->: (g - u) I\ng = 0.7; u = 0.5\nI(0) = 20"), ElementsAre("out of I"));
    EXPECT_THAT(reactionNamesOf("-> X: X (1 - X/50)\nX(0) = 20"), ElementsAre("into X"));
    EXPECT_EQ(scene.model->epidemiology.flows.size(), 2U);
}

TEST(Reactions, AMeetingIsTheSameChainAsAFlow) {
    const Scene scene = typedUntil("S + I -> 2 I: b S I/30\nI -> R: g I\nb = 0.5; g = 0.2\n"
                                   "S(0) = 29; I(0) = 1; R(0) = 0\ninfected: I",
                                   500);
    expectDistribution(finalCountsOf(scene, 2, 10'000), finalSizeProbabilities(30));
    // The cumulative cases follow the three variables.
    expectDistribution(finalCountsOf(scene, 3, 10'000), finalSizeProbabilities(30));
}

TEST(Reactions, DimersHaveTheLawOfDetailedBalance) {
    Values law{1};
    for (int dimers = 0; dimers < 10; ++dimers) {
        const int single = 20 - 2 * dimers;
        law.push_back(law.back() * 0.05 * single * (single - 1) / 2 / (dimers + 1));
    }
    const double total = std::accumulate(law.begin(), law.end(), 0.0);
    for (double& probability : law)
        probability /= total;
    const Scene scene = typedUntil("2 X -> D: 0.05 X (X - 1)/2\nD -> X + X: D\nX(0) = 20; D(0) = 0", 10);
    expectDistribution(finalCountsOf(scene, 1, 5000), law);
}

TEST(Reactions, ArrivalsInGroupsAreAMultipleOfAPoissonNumber) {
    for (const auto& [rate, method] :
         {std::pair{3, StochasticMethod::Exact}, {3000, StochasticMethod::Leaping}}) {
        Values groups =
            finalCountsOf(typedUntil("-> 5 X: " + std::to_string(rate) + "\nX(0) = 0", 2), 0, 3000, method);
        for (double& count : groups)
            count /= 5;
        expectDistribution(groups, poissonProbabilities(2 * rate));
    }
}

TEST(Reactions, NoneFiresWithoutItsReactants) {
    for (const StochasticMethod method : {StochasticMethod::Exact, StochasticMethod::Leaping})
        EXPECT_THAT(finalCountsOf(typedUntil("2 X -> P: X^2\nX(0) = 5001; P(0) = 0", 100), 0, 50, method),
                    testing::Each(1));
}

TEST(Reactions, ABurstGivesTheBranchingProcessItsOffspring) {
    // The extinction probability solves q = (1 + q³)/2, and so is (√5 − 1)/2.
    const Scene counted = typedUntil("I -> 3 I: I\nI ->: I\nI(0) = 1\ninfected: I", 3);
    EXPECT_THAT(minorOutbreakProbability(StochasticProblem(counted.stochasticInput())),
                testing::Optional(isCloseTo((std::sqrt(5) - 1) / 2)));
}

TEST(Reactions, EquationsWithAConservationLawBecomeJumpsThatKeepIt) {
    EXPECT_THAT(reactionNamesOf("X' = -2 k X^2\nP' = k X^2\nk = 0.2\nX(0) = 12; P(0) = 0"),
                ElementsAre("from 2 X to P"));
    EXPECT_THAT(reactionNamesOf("A' = -k A B + r C\nB' = -k A B + r C\nC' = k A B - r C\nk = 0.1; r = 1\n"
                                "A(0) = 20; B(0) = 10; C(0) = 0"),
                UnorderedElementsAre("from A + B to C", "from C to A + B"));
    EXPECT_THAT(
        reactionNamesOf("X' = -2 k X^2 + 2 r D\nD' = k X^2 - r D\nk = 0.2; r = 1\nX(0) = 12; D(0) = 0"),
        UnorderedElementsAre("from 2 X to D", "from D to 2 X"));
}

TEST(Reactions, BirthsThatBalanceDeathsKeepThePopulation) {
    for (const char* births : {"S' = mu N - b S I/N - mu S\nR' = g I - mu R",
                               "S' = (1 - p) mu N - b S I/N - mu S\nR' = p mu N + g I - mu R\np = 0.3"}) {
        const Scene scene = typedUntil(std::string(births) + "\nI' = b S I/N - (g + mu) I\nN = S + I + R\n"
                                                             "b = 2; g = 0.3; mu = 0.2\n"
                                                             "S(0) = 90; I(0) = 10; R(0) = 0\ninfected: I",
                                       20);
        const StochasticProblem problem(scene.stochasticInput());
        double susceptible = 0;
        for (const StochasticRun& run : simulateStochastic(problem, {.count = 200})) {
            EXPECT_EQ(run.counts[0] + run.counts[1] + run.counts[2], 100);
            susceptible += run.counts[0] / 200;
        }
        EXPECT_NEAR(susceptible, 25, 3);
        EXPECT_EQ(notesOf(scene), "");
    }
}

TEST(Reactions, AFractionOfAFlowIsNoStoichiometry) {
    const std::string text = "E' = -s E\nI' = 0.5 s E\ns = 1\nE(0) = 40; I(0) = 0";
    expectDistribution(finalCountsOf(typedUntil(text, 50), 1, 3000), binomialProbabilities(40, 0.5));
    EXPECT_THAT(notesOf(typedUntil(text, 50)), HasSubstr("only on average"));
}

TEST(Reactions, AnEquationMayShareATypedFlow) {
    const StochasticProblem problem(
        typedUntil("S -> I: 0.5 S I/50\nI ->: g I\nR' = g I - 0 R\nC' = 0.5 S I/50\n"
                   "g = 0.2\nS(0) = 45; I(0) = 5; R(0) = 0; C(0) = 5",
                   10)
            .stochasticInput());
    ASSERT_EQ(problem.system.reactionCount(), 2);
    for (const StochasticRun& run : simulateStochastic(problem, {.count = 50})) {
        EXPECT_EQ(run.counts[0] + run.counts[1] + run.counts[2], 50);
        EXPECT_EQ(run.counts[0] + run.counts[3], 50);
    }
}

TEST(Reactions, HostsAndVectorsEachGetTheirOwnScale) {
    const auto mixed = [](const char* start) {
        return typedUntil(std::string("S' = -a S Z\nI' = a S Z - g I\nX' = -b X I + d Z\nZ' = b X I - d Z\n"
                                      "a = 1e-4; b = 1e-4; g = 0.2; d = 0.1\ninfected: I, Z\nR' = g I\n")
                              .append(start),
                          10);
    };
    Scene shares = mixed("S(0) = 19990; I(0) = 10; X(0) = 1; Z(0) = 0");
    EXPECT_THAT(notesOf(shares), HasSubstr("number of vectors is not given"));
    shares.stochastic.vectorsPerHost = 2;
    EXPECT_THAT(StochasticProblem(shares.stochasticInput()).individualsPerUnit,
                ElementsAre(1, 1, 40'000, 40'000, 1));
    EXPECT_EQ(notesOf(shares), "");

    Scene counts = mixed("S(0) = 0.99; I(0) = 0.01; X(0) = 50000; Z(0) = 0");
    counts.stochastic.population = 1000;
    EXPECT_THAT(StochasticProblem(counts.stochasticInput()).individualsPerUnit,
                ElementsAre(1000, 1000, 1, 1, 1000));
}

} // namespace
} // namespace epiphase
