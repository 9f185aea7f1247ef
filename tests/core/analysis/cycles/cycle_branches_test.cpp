#include "core/analysis/cycles/cycle_branches.h"

#include "core/analysis/cycles/cycles.h"
#include "tests/support/cycles.h"
#include "tests/support/diagrams.h"
#include <numbers>

namespace epiphase {
namespace {

TEST(Cycles, TheirBranchRunsFromTheHopfPointToTheHomoclinicOrbit) {
    const Scene scene = builtIn("liu-levin-iwasa");
    EXPECT_THAT(cyclesOf(scene).isolated.at(0).period, isCloseTo(7.8019816077085125, 1e-7));
    const std::vector<CycleBranch> branches =
        cycleDiagramOf(scene, along(scene, "N", {3, 7}), false).branches;
    ASSERT_EQ(branches.size(), 1U);
    EXPECT_NEAR(branches[0].front().value, 5.4864, 1e-4);
    // Bisection on the saddle's unstable manifold, with SciPy's DOP853, puts the homoclinic orbit here.
    EXPECT_NEAR(branches[0].back().value, 5.460845, 1e-4);
    EXPECT_EQ(branches[0].back().stability, Stability::Unstable);
}

TEST(Cycles, TheirBranchTurnsAtAFold) {
    const Scene scene = typed(radial("r + q - q^2"));
    const std::vector<CycleBranch> branches =
        cycleDiagramOf(scene, along(scene, "r", {-1, 1}), true).branches;
    ASSERT_EQ(branches.size(), 1U);
    for (const CyclePoint& point : std::span(branches[0]).subspan(1)) {
        const double q = std::pow(point.range[0].high, 2);
        EXPECT_NEAR(point.value + q - q * q, 0, 1e-6);
        // The fold itself ends the unstable stretch.
        EXPECT_EQ(point.stability, q < 0.5 + 1e-6 ? Stability::Unstable : Stability::Stable);
    }
    EXPECT_LT(std::ranges::min(branches[0], {}, &CyclePoint::value).value, -0.2);
    EXPECT_GT(branches[0].back().value, 0.95);
}

TEST(Cycles, TheirBranchIsFoundPastACanardExplosion) {
    const Scene scene = typed("v' = v - v^3/3 - w + I\nw' = 0.08 (v + 0.7 - 0.8 w)\nI = 0.5\nt in [0, 200]");
    Range stable = Range::nothing();
    for (const CycleBranch& branch : cycleDiagramOf(scene, along(scene, "I", {0, 2}), false).branches)
        for (const CyclePoint& point : branch)
            stable.include(point.stability == Stability::Stable ? point.value : notANumber);
    EXPECT_LT(stable.low, 0.34);
    EXPECT_GT(stable.high, 1.41);
}

std::vector<CycleEvent> eventsOf(const std::string& text, const char* parameter, Range range) {
    const Scene scene = typed(text);
    return cycleDiagramOf(scene, along(scene, parameter, range), true).events;
}

void expectEvent(const CycleEvent& event, CycleEvent::Type type, double value, double error) {
    EXPECT_EQ(event.type, type);
    EXPECT_NEAR(event.at.value, value, error);
}

TEST(CycleEvents, AFoldIsWhereTwoRadiiMeet) {
    const std::vector<CycleEvent> events = eventsOf(radial("r + q - q^2"), "r", {-1, 1});
    ASSERT_EQ(events.size(), 1U);
    expectEvent(events[0], CycleEvent::Type::Fold, -0.25, 1e-8);
    EXPECT_THAT(events[0].at.period, isCloseTo(std::numbers::pi, 1e-8));
}

TEST(CycleEvents, ATorusIsWhereASecondRotationStartsToGrow) {
    const std::vector<CycleEvent> events =
        eventsOf("x' = g x - 2 y\ny' = 2 x + g y\nu' = h u - 0.7 v\nv' = 0.7 u + h v\n"
                 "g = r - x^2 - y^2\nh = x^2 + y^2 - 0.4 - u^2 - v^2\nr = 0.1\nt in [0, 30]",
                 "r", {-0.5, 0.6});
    ASSERT_EQ(events.size(), 1U);
    expectEvent(events[0], CycleEvent::Type::Torus, 0.4, 1e-7);
}

TEST(CycleEvents, RosslersCycleDoublesAndDoublesAgain) {
    const std::vector<CycleEvent> events =
        eventsOf("x' = -y - z\ny' = x + a y\nz' = 2 + z (x - 4)\na = 0.1\nt in [0, 100]", "a", {0.04, 0.384});
    ASSERT_EQ(events.size(), 3U);
    // From AUTO-07p.
    expectEvent(events[0], CycleEvent::Type::PeriodDoubling, 0.33485662, 1e-6);
    expectEvent(events[1], CycleEvent::Type::PeriodDoubling, 0.37475796, 1e-6);
}

TEST(CycleEvents, AHomoclinicOrbitIsFoundWhereItsFormulaHolds) {
    // The curve y² = x² − 2x³/3 is invariant at m = 0, and is the saddle's homoclinic orbit.
    const std::vector<CycleEvent> events = eventsOf(
        "x' = y\ny' = x - x^2 - y (y^2/2 - x^2/2 + x^3/3 - m)\nm = -0.1\nt in [0, 60]", "m", {-0.3, 0.2});
    ASSERT_EQ(events.size(), 1U);
    expectEvent(events[0], CycleEvent::Type::Homoclinic, 0, 1e-5);
}

TEST(CycleEvents, ASaddleBornOnTheCycleEndsItAtTheFold) {
    const std::vector<CycleEvent> events = eventsOf(
        "x' = g x - w y\ny' = w x + g y\ng = 1 - x^2 - y^2\nw = m - y\nm = 2\nt in [0, 40]", "m", {0.5, 2});
    ASSERT_EQ(events.size(), 1U);
    expectEvent(events[0], CycleEvent::Type::Homoclinic, 1, 1e-7);
}

TEST(CycleEvents, ACanardExplosionIsNotHomoclinic) {
    const std::vector<CycleEvent> events =
        eventsOf("v' = v - v^3/3 - w + I\nw' = 0.08 (v + 0.7 - 0.8 w)\nI = 0.5\nt in [0, 200]", "I", {0, 2});
    ASSERT_EQ(events.size(), 2U);
    EXPECT_EQ(events[0].type, CycleEvent::Type::Fold);
    // The model is symmetric about I = 0.875.
    expectEvent(events[1], CycleEvent::Type::Fold, 1.75 - events[0].at.value, 1e-7);
}

TEST(CycleEvents, MultipliersThatAreOnlyRoundingMakeNone) {
    const std::vector<CycleEvent> events = eventsOf(
        "S' = A - 0.9 S (I + 0.3 H)/N - mu S\nI' = 0.9 S (I + 0.3 H)/N - (0.1 + mu) I - 0.2 I/(1 + 0.01 I)\n"
        "H' = 0.2 I/(1 + 0.01 I) - (0.1 + mu) H\nR' = 0.1 I + 0.1 H - mu R\nN = S + I + H + R\nA = 0.3; mu = "
        "4e-5\n"
        "S(0) = 2000; I(0) = 1\ninfected: I, H",
        "A", {0.1, 0.4});
    ASSERT_EQ(events.size(), 1U);
    EXPECT_EQ(events[0].type, CycleEvent::Type::Fold);
}

TEST(Cycles, AFastVariableThatOnlyFollowsLeavesTheirStabilityAlone) {
    // Without H the system is planar, and Liouville's formula shows every cycle of the branch to be stable.
    for (const char* follower : {"", "\nH' = 1e-5 I - 0.4 H"}) {
        const Scene scene = typed(std::string("S' = 0.005 S (1 - S/50000) (S/800 - 1) - beta S I\n"
                                              "I' = beta S I - 7.4e-4 I\nbeta = 1.8e-8\ninfected: I") +
                                  follower);
        const CycleDiagram cycles = cycleDiagramOf(scene, along(scene, "beta", {0, 5e-8}), false);
        ASSERT_EQ(cycles.branches.size(), 1U);
        ASSERT_GT(cycles.branches[0].size(), 10U);
        for (const CyclePoint& point : cycles.branches[0])
            EXPECT_EQ(point.stability, Stability::Stable) << follower << " at the period " << point.period;
    }
}

} // namespace
} // namespace epiphase
