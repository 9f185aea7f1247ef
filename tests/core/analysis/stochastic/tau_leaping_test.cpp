#include "tests/support/stochastic.h"

namespace epiphase {
namespace {

constexpr StochasticMethod leaping = StochasticMethod::Leaping;

void expectAsExact(const Scene& scene, int variable, int runs) {
    expectSameDistribution(finalCountsOf(scene, variable, runs, leaping),
                           finalCountsOf(scene, variable, runs, StochasticMethod::Exact, 2));
}

TEST(TauLeaping, IsChosenOnlyForManyReactionEvents) {
    EXPECT_EQ(StochasticProblem(typedUntil(closedSir(1000), 200).stochasticInput()).method,
              StochasticMethod::Exact);
    EXPECT_EQ(StochasticProblem(typedUntil(closedSir(1'000'000), 200).stochasticInput()).method, leaping);
}

TEST(TauLeaping, FinalSizesStayBimodal) {
    expectDistribution(finalCountsOf(typedUntil(closedSir(10'000), 500), 2, 1500, leaping),
                       finalSizeProbabilities(10'000));
}

TEST(TauLeaping, AgreesWithExactSimulationAtThePeakOfAnEpidemic) {
    expectAsExact(typedUntil(closedSir(30'000, 300), 16), 1, 1500);
}

TEST(TauLeaping, AgreesWithExactSimulationForHostsAndVectors) {
    Scene scene = builtIn("dengue");
    scene.setEndTime(40);
    expectAsExact(scene, 1, 1000);
}

TEST(TauLeaping, KeepsTheLawOfLargeNumbersToItsLastDigits) {
    expectDistribution(finalCountsOf(typedUntil("X' = -X\nX(0) = 1e6", 2), 0, 2000, leaping),
                       binomialProbabilities(1'000'000, std::exp(-2)));
    expectDistribution(finalCountsOf(typedUntil("X' = 1e4 - X\nX(0) = 0", 20), 0, 2000, leaping),
                       poissonProbabilities(1e4));
    expectDistribution(finalCountsOf(typedUntil("X' = 2e4 + 1e4 sin(t)\nX(0) = 0", 2), 0, 2000, leaping),
                       poissonProbabilities(4e4 + 1e4 * (1 - std::cos(2))));
}

TEST(TauLeaping, NobodyIsTakenFromAnEmptyCompartment) {
    StochasticProblem problem(
        typedUntil("X' = -1000 X/(X + 0.01)\nY' = 1000 X/(X + 0.01)\nX(0) = 1e5; Y(0) = 0", 150)
            .stochasticInput());
    problem.method = leaping;
    const std::vector<StochasticRun> runs = simulateStochastic(problem, {.count = 100});
    ASSERT_EQ(runs.size(), 100U);
    for (const StochasticRun& run : runs)
        EXPECT_EQ(run.counts, (Values{0, 1e5, 0}));
}

TEST(TauLeaping, AStateEventOccursAtItsThreshold) {
    StochasticProblem problem(
        typedUntil("X' = 1e5\nY' = 0 Y\nX(0) = 0; Y(0) = 0\nwhen X > 54321: Y = X", 1).stochasticInput());
    problem.method = leaping;
    const std::vector<StochasticRun> runs = simulateStochastic(problem, {.count = 50});
    ASSERT_EQ(runs.size(), 50U);
    for (const StochasticRun& run : runs)
        EXPECT_NEAR(run.counts[1], 54'322, 10);
}

} // namespace
} // namespace epiphase
