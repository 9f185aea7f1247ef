#include "core/analysis/numerics/random.h"
#include "tests/support/stochastic.h"

namespace epiphase {
namespace {

using testing::HasSubstr;

TEST(RandomNumbers, TheLogarithmIsTheLibrarys) {
    Dice dice(3);
    for (int trial = 0; trial < 5000; ++trial) {
        const double small = dice.overDecades(0x1p-53, 1);
        for (const double uniform : {small, 1 - small})
            EXPECT_THAT(exponentialFrom(uniform), isCloseTo(-std::log(uniform), 1e-13));
    }
    EXPECT_GT(uniformFrom(0), 0);
    EXPECT_LT(uniformFrom(Random::max()), 1);
}

TEST(ExactRuns, FinalSizesAreThoseOfTheJumpChain) {
    expectDistribution(finalCountsOf(typedUntil(closedSir(30), 500), 2, 20'000), finalSizeProbabilities(30));
    expectDistribution(finalCountsOf(typedUntil(closedSir(200, 2), 500), 2, 5000),
                       finalSizeProbabilities(200, 2));
}

TEST(ExactRuns, ARescalingOfTimeLeavesFinalSizesUnchanged) {
    const Scene scene = typedUntil("S' = -c 0.5 S I/30\nI' = c 0.5 S I/30 - c 0.2 I\nR' = c 0.2 I\n"
                                   "c = 1 + 0.9 cos(t)\nS(0) = 29; I(0) = 1; R(0) = 0",
                                   200);
    expectDistribution(finalCountsOf(scene, 2, 4000), finalSizeProbabilities(30));
}

TEST(ExactRuns, BirthsAndDeathsGiveKendallsGeometricLaw) {
    const double growth = std::exp((1 - 0.8) * 3);
    const double none = 0.8 * (growth - 1) / (growth - 0.8);
    const double ratio = none / 0.8;
    Values probabilities{none};
    for (int k = 0; k < 200; ++k)
        probabilities.push_back((1 - none) * (1 - ratio) * std::pow(ratio, k));
    expectDistribution(finalCountsOf(typedUntil("X' = X - 0.8 X\nX(0) = 1", 3), 0, 20'000), probabilities);
}

TEST(ExactRuns, ArrivalsAtARateThatChangesArePoisson) {
    const std::pair<const char*, double> cases[] = {
        {"X' = 20 + 10 sin(t)", 40 + 10 * (1 - std::cos(2))},
        {"X' = 20 - 10 cos(t)", 40 - 10 * std::sin(2)},
        {"X' = 20 (1 - cos(t))", 40 - 20 * std::sin(2)},
        {"X' = 1 + 3000 exp(-((t - 1.3)/0.002)^2)", 2 + 6 * std::sqrt(std::numbers::pi)},
        {"X' = 30 heav(t - 1.5)", 15}};
    for (const auto& [equation, mean] : cases) {
        SCOPED_TRACE(equation);
        expectDistribution(finalCountsOf(typedUntil(std::string(equation).append("\nX(0) = 0"), 2), 0, 4000),
                           poissonProbabilities(mean));
    }
}

TEST(ExactRuns, AnEventActsAtItsTime) {
    const Scene faster = typedUntil("X' = -k X\nk = 0.1\nX(0) = 50\nat t = 2: k = 0.4", 4);
    expectDistribution(finalCountsOf(faster, 0, 10'000), binomialProbabilities(50, std::exp(-1)));
    const Scene emptied = typedUntil("X' = 5\nX(0) = 0\nevery 3: X = 0", 10);
    expectDistribution(finalCountsOf(emptied, 0, 10'000), poissonProbabilities(5));
}

TEST(ExactRuns, AConditionIsTestedAfterEachReaction) {
    const Scene counted = typedUntil("X' = 5\nX(0) = 0\nwhen X >= 7: X = 0", 2);
    Values remainders(7);
    const Values arrivals = poissonProbabilities(10);
    for (std::size_t k = 0; k < arrivals.size(); ++k)
        remainders[k % 7] += arrivals[k];
    expectDistribution(finalCountsOf(counted, 0, 5000), remainders);
    const Scene timed = typedUntil("X' = 5\nX(0) = 0\nwhen t^2 > 81: X = 0", 10);
    expectDistribution(finalCountsOf(timed, 0, 2000), poissonProbabilities(5));
}

TEST(ExactRuns, ACampaignKeepsCountsIntegerAndConservesThePopulation) {
    const StochasticProblem problem(
        typedUntil(closedSir(100, 0).append("\nat t = 1: S = 0.667 S; R = R + 0.333 S"), 2)
            .stochasticInput());
    double vaccinated = 0;
    for (const StochasticRun& run : simulateStochastic(problem, {.count = 2000})) {
        EXPECT_THAT(run.counts[2], testing::AnyOf(33, 34));
        EXPECT_EQ(run.counts[0] + run.counts[2], 100);
        vaccinated += run.counts[2] / 2000;
    }
    EXPECT_NEAR(vaccinated, 33.3, 0.04);
}

TEST(ExactRuns, ACounterChangesWithTheReactionThatItCounts) {
    const StochasticProblem problem(
        typedUntil(closedSir(50).append("\nC' = b S I/N\nC(0) = 1"), 20).stochasticInput());
    const std::vector<StochasticRun> runs = simulateStochastic(problem, {.count = 200});
    ASSERT_EQ(runs.size(), 200U);
    for (const StochasticRun& run : runs) {
        // The four variables are followed by the cumulative number of infections.
        ASSERT_EQ(run.counts.size(), 5U);
        EXPECT_EQ(run.counts[3], 50 - run.counts[0]);
        EXPECT_EQ(run.counts.back(), run.counts[3]);
    }
}

TEST(ExactRuns, ACompartmentThatIsOnlyABracketBehavesAsOneWrittenOut) {
    Scene implied = typedUntil("S' = -b S I + w (1 - S - I)\nI' = b S I - g I\nb = 2; g = 1; w = 0.5\n"
                               "S(0) = 0.9; I(0) = 0.1\ninfected: I",
                               8);
    implied.stochastic.population = 60;
    const Scene written = typedUntil("S' = -b S I/60 + w R\nI' = b S I/60 - g I\nR' = g I - w R\n"
                                     "b = 2; g = 1; w = 0.5\nS(0) = 54; I(0) = 6; R(0) = 0\ninfected: I",
                                     8);
    expectSameDistribution(finalCountsOf(implied, 0, 5000),
                           finalCountsOf(written, 0, 5000, StochasticMethod::Exact, 2));
}

TEST(ExactRuns, CrowdingIsDeathsAndNotFewerBirths) {
    const auto endsWith = [](const char* rate, int seed) {
        return finalCountsOf(typedUntil(std::string("x(0) = 30\nx' = ").append(rate), 4), 0, 3000,
                             StochasticMethod::Exact, seed);
    };
    expectSameDistribution(endsWith("x (1 - x/20)", 1), endsWith("x - x^2/20", 2));
}

TEST(ExactRuns, NeitherThreadsNorRecordsNorTheirNumberChangeARun) {
    for (const auto& [extra, method] : {std::pair{"", StochasticMethod::Exact},
                                        {"\nwhen I > 50: b = 0.3", StochasticMethod::Exact},
                                        {"", StochasticMethod::Leaping}}) {
        StochasticProblem problem(typedUntil(closedSir(3000).append(extra), 60).stochasticInput());
        problem.method = method;
        const std::vector<StochasticRun> alone = simulateStochastic(problem, {.count = 40});
        const std::vector<StochasticRun> shared = simulateStochastic(
            problem, {.count = 55, .quantities = {1}, .times = {0, 7, 31, 60}, .threads = 3});
        const std::vector<StochasticRun> other = simulateStochastic(problem, {.count = 40, .seed = 2});
        ASSERT_EQ(alone.size(), 40U);
        ASSERT_EQ(shared.size(), 55U);
        ASSERT_EQ(other.size(), 40U);
        int same = 0;
        for (std::size_t run = 0; run < alone.size(); ++run) {
            EXPECT_EQ(alone[run].counts, shared[run].counts);
            EXPECT_EQ(shared[run].path.back(), alone[run].counts[1]);
            same += alone[run].counts == other[run].counts ? 1 : 0;
        }
        EXPECT_LT(same, 10);
    }
}

TEST(ExactRuns, ARunSaysWhenItsBudgetIsSpent) {
    for (const char* text : {"X' = 100 - X\nX(0) = 100", "X' = 100 + sin(t) - X\nX(0) = 100"}) {
        const std::vector<StochasticRun> runs = simulateStochastic(
            StochasticProblem(typedUntil(text, 100).stochasticInput()), {.count = 50, .budget = 1000});
        ASSERT_EQ(runs.size(), 1U);
        EXPECT_THAT(runs[0].failure().render(), HasSubstr("reached its limit of reaction events"));
        EXPECT_NEAR(runs[0].time, 5, 1);
    }
}

TEST(StochasticProblem, WhatCannotBeRunSaysWhy) {
    const auto whyNot = [](const char* text) {
        return refusal([&] { const StochasticProblem problem(typedUntil(text, 10).stochasticInput()); });
    };
    EXPECT_THAT(whyNot("x' = y\ny' = -x"), HasSubstr("needs a compartmental model"));
    EXPECT_THAT(whyNot("S' = -S I\nI' = S I - 0.5 I\nS(0) = 0.99; I(0) = 0.01\ninfected: I"),
                HasSubstr("Give the population"));
    Scene shrinking = typedUntil("X' = k X\nk = 0.5 in [-1, 1]\nX(0) = 100", 10);
    shrinking.setParameter(0, -0.5);
    EXPECT_THAT(refusal([&] { const StochasticProblem problem(shrinking.stochasticInput()); }),
                HasSubstr("into X is negative"));
}

TEST(StochasticProblem, EveryBuiltInEpidemicKnowsItsPopulation) {
    int epidemics = 0;
    for (const About& entry : catalogue()) {
        const Scene scene = builtIn(entry.id);
        if (scene.model->epidemiology.infected.empty() || !scene.model->dynamics.isFlow())
            continue;
        ++epidemics;
        EXPECT_EQ(refusal([&] { const StochasticProblem problem(scene.stochasticInput()); }), "(accepted)")
            << entry.id;
    }
    EXPECT_GT(epidemics, 15);
    EXPECT_EQ(StochasticProblem(builtIn("dengue").stochasticInput()).individualsPerUnit,
              (Values{10'000, 10'000, 4000}));
}

} // namespace
} // namespace epiphase
