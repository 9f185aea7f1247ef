#include "core/analysis/stochastic/outbreak_probability.h"
#include "core/analysis/stochastic/run_summary.h"
#include "tests/support/stochastic.h"

namespace epiphase {
namespace {

double theoryFor(const Scene& scene) {
    return minorOutbreakProbability(StochasticProblem(scene.stochasticInput())).value_or(notANumber);
}

Scene withOneCase(Scene scene) {
    scene.setSelectedInitialCondition(oneCaseInitialCondition(scene.stochasticInput()));
    return scene;
}

void expectRunsToAgree(const Scene& scene, int count) {
    const StochasticProblem problem(scene.stochasticInput());
    const RunSummary summary(problem, minorOutbreakProbability(problem),
                             simulateStochastic(problem, {.count = count}));
    const double theory = summary.theory.value_or(notANumber);
    EXPECT_NEAR(summary.early, theory * count, 3.3 * std::sqrt(count * theory * (1 - theory)));
}

TEST(BranchingProcess, EachCaseDiesOutWithProbabilityOneOverR0) {
    EXPECT_THAT(theoryFor(typedUntil(closedSir(1000), 100)), isCloseTo(0.4));
    EXPECT_THAT(theoryFor(typedUntil(closedSir(1000, 3), 100)), isCloseTo(0.064));
    for (const double rate : {0.1, 0.2}) {
        Scene scene = typedUntil(closedSir(1000), 100);
        apply({.values = {{"b", rate}}}, scene);
        EXPECT_EQ(theoryFor(scene), 1);
    }
    expectRunsToAgree(typedUntil(closedSir(1000), 100), 4000);
}

Scene seirWith(const char* loss, const char* gain) {
    return typedUntil(std::string("S' = 100 - 0.1 S - 2 S I/1000\nE' = 2 S I/1000 - ")
                          .append(loss)
                          .append("\nI' = ")
                          .append(gain)
                          .append(" - 0.5 I\nS(0) = 999; E(0) = 1; I(0) = 0\ninfected: E, I"),
                      50);
}

TEST(BranchingProcess, AnExposedCaseMayDieBeforeItInfects) {
    EXPECT_THAT(theoryFor(seirWith("0.4 E - 0.1 E", "0.4 E")), isCloseTo(0.2 + 0.8 / 3.2));
    EXPECT_THAT(theoryFor(seirWith("k E\nk = 0.5; p = 0.8", "p k E")), isCloseTo(0.2 + 0.8 / 3.2));
}

TEST(BranchingProcess, AGainThatMatchesNoLossIsShedAndSaysSo) {
    const StochasticProblem problem(seirWith("0.5 E", "0.4 E").stochasticInput());
    EXPECT_THAT(minorOutbreakProbability(problem).value(), isCloseTo((1 + 4) / (4 * (1 + 0.8))));
    EXPECT_THAT(RunSummary(problem, {}, {}).notes.at(0).render(),
                testing::HasSubstr("E is taken to produce I"));
}

TEST(BranchingProcess, HostsAndVectorsFollowBartlettsFormula) {
    const double vectorsPerCase = 0.7 * 4000 / 10'000 / 0.1528;
    const double hostsPerVector = 0.7 * 0.75 / 0.25;
    const Scene scene = withOneCase(builtIn("dengue"));
    EXPECT_THAT(theoryFor(scene), isCloseTo((1 + hostsPerVector) / (hostsPerVector * (1 + vectorsPerCase))));
    Scene brief = scene;
    brief.setEndTime(120);
    expectRunsToAgree(brief, 1000);
}

TEST(BranchingProcess, SeasonsFollowKendallsIntegral) {
    const Scene scene = typedUntil("S' = -b S I/1e4\nI' = b S I/1e4 - I\nb = 2 (1 + 0.8 sin(t + 3))\n"
                                   "S(0) = 9999; I(0) = 1\ninfected: I",
                                   40);
    constexpr double step = 1e-3;
    double integral = 0;
    for (int k = 0; k < 40'000; ++k) {
        const double time = (k + 0.5) * step;
        integral += step * std::exp(-time - 1.6 * (std::cos(3) - std::cos(time + 3)));
    }
    EXPECT_THAT(theoryFor(scene), isCloseTo(integral / (1 + integral), 1e-4));
}

TEST(BranchingProcess, ThereIsNoneWithEventsOrImportedCases) {
    EXPECT_TRUE(std::isnan(theoryFor(typedUntil(closedSir(100).append("\nat t = 3: b = 0.1"), 50))));
    EXPECT_TRUE(std::isnan(theoryFor(
        typedUntil("S -> I: 0.005 S I\nI ->: 0.2 I\n-> I: 0.1\nS(0) = 99; I(0) = 1\ninfected: I", 50))));
}

TEST(BranchingProcess, TheProbabilityOfAnOutbreakRisesFromZeroAtTheThreshold) {
    const Scene scene = typedUntil(closedSir(1000), 100);
    const OutbreakProbabilities found = outbreakProbabilitiesAlong(
        {scene.problem(), scene.stochastic, {scene.model->parameterNamed("b"), {{0, 1}}}}, {});
    ASSERT_GT(found.values.size(), 100U);
    for (std::size_t k = 0; k < found.values.size(); ++k)
        EXPECT_NEAR(found.probabilities[k], std::max(1 - 0.2 / found.values[k], 0.0), 1e-6)
            << found.values[k];
}

} // namespace
} // namespace epiphase
