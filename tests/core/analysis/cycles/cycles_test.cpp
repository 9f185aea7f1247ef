#include "core/analysis/cycles/cycles.h"

#include "tests/support/cycles.h"
#include "tests/support/diagrams.h"

#include <numbers>

namespace epiphase {
namespace {

TEST(Cycles, StableAndUnstableWithTheirExactMultipliers) {
    const Cycles found = cyclesOf(typed(radial("-0.1 (q - 1) (q - 4)")));
    ASSERT_EQ(found.isolated.size(), 2U);
    for (int k = 0; k < 2; ++k) {
        const Cycle& cycle = found.isolated[k];
        EXPECT_THAT(cycle.period, isCloseTo(std::numbers::pi, 1e-8));
        EXPECT_THAT(cycle.range[0].high, isCloseTo(k + 1, 1e-7));
        EXPECT_EQ(cycle.stability, k == 0 ? Stability::Unstable : Stability::Stable);
        EXPECT_THAT(cycle.multipliers[1].real(),
                    isCloseTo(std::exp(std::numbers::pi * (k == 0 ? 0.6 : -2.4)), 1e-6));
    }
}

TEST(Cycles, MultipliersObeyLiouvillesFormula) {
    for (Scene scene : {builtIn("liu-levin-iwasa"), typed("x'' = (1 - x^2) x' - x"),
                        typed("x' = -y - z\ny' = x + 0.2y\nz' = 0.2 + z (x - 2.5)")}) {
        scene.endTime = 60;
        const Cycles found = cyclesOf(scene);
        ASSERT_FALSE(found.isolated.empty()) << scene.model->source.text;
        const Cycle& cycle = found.isolated[0];
        System system(scene.problem());
        constexpr int samples = 4000;
        double meanTrace = 0;
        for (int k = 0; k < samples; ++k)
            meanTrace +=
                system.jacobian(toVector(cycle.orbit.stateAt(cycle.orbit.endTime() * k / samples))).trace() /
                samples;
        Complex product = 1;
        for (const Complex multiplier : cycle.multipliers)
            product *= multiplier;
        EXPECT_NEAR(product.real(), std::exp(meanTrace * cycle.period), 1e-7);
        EXPECT_NEAR(std::abs(cycle.multipliers[0] - 1.0), 0, 1e-6);
    }
}

TEST(Cycles, NoneIsInvented) {
    for (const Scene& scene : {builtIn("dengue"), builtIn("dengue", {}, "realistic"), builtIn("competition"),
                               builtIn("sir"), builtIn("sir-nonlinear", {}, "dulac-cannot-tell")})
        EXPECT_TRUE(cyclesOf(scene).isolated.empty()) << scene.model->source.about.id;
    const Cycles predators = cyclesOf(typed("x' = x - x y\ny' = x y - y\nt in [0, 30]"));
    EXPECT_TRUE(predators.isolated.empty());
    EXPECT_TRUE(predators.hasFamily);
}

// The periods are from SciPy.
TEST(Cycles, AStiffOneAndOneThatPassesNearZeroAreFound) {
    const std::vector<Cycle> relaxing =
        cyclesOf(typed("x'' - 1000 (1 - x^2) x' + x = 0\nx(0) = 2\nt in [0, 5000]")).isolated;
    ASSERT_EQ(relaxing.size(), 1U);
    EXPECT_THAT(relaxing[0].period, isCloseTo(1614.4011, 1e-6));
    EXPECT_EQ(relaxing[0].stability, Stability::Stable);
    const std::vector<Cycle> rabies = cyclesOf(typed("X' = 0.5 X - X N/30 - 79.69 X Y\nI' = 79.69 X Y - "
                                                     "(13.5 + N/30) I\nY' = 13 I - (73.5 + N/30) Y\n"
                                                     "N = X + I + Y\ninfected: I, Y\nt in [0, 5]"))
                                          .isolated;
    ASSERT_EQ(rabies.size(), 1U);
    EXPECT_THAT(rabies[0].period, isCloseTo(20.256127, 1e-6));
}

TEST(Cycles, AnUnstableOneIsFoundInsideAStableOne) {
    const std::vector<Cycle> found =
        cyclesOf(typed("V' = (90 - 2 (V + 60) - 2.2 (1 + tanh((V + 1.2)/18)) (V - 120) - 8 w (V + 84))/20\n"
                       "w' = 0.04 (0.5 (1 + tanh((V - 2)/30)) - w) cosh((V - 2)/60)\nV(0) = 0; w(0) = 0\nt "
                       "in [0, 500]"))
            .isolated;
    ASSERT_EQ(found.size(), 2U);
    EXPECT_EQ(found[0].stability, Stability::Unstable);
    EXPECT_THAT(found[0].period, isCloseTo(103.8431729, 1e-6));
}

TEST(Cycles, ACounterDoesNotHideOne) {
    const std::string prey = "N' = N (1 - N/5) - N P/(1 + N)\nP' = 0.5 N P/(1 + N) - 0.25 P\nt in [0, 200]\n";
    EXPECT_THAT(cyclesOf(typed(prey + "C' = N P")).isolated.at(0).period, isCloseTo(32.23402824, 1e-6));
}

} // namespace
} // namespace epiphase
