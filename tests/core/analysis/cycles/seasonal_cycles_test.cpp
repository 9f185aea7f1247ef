#include "core/analysis/cycles/cycle_branches.h"
#include "core/analysis/cycles/cycles.h"
#include "core/analysis/cycles/orbit_diagram.h"
#include "tests/support/cycles.h"
#include "tests/support/scenes.h"
#include <numbers>

namespace epiphase {
namespace {

using std::numbers::pi;

TEST(SeasonalCycles, AForcedDecayHasItsOneResponse) {
    const std::vector<Cycle> smooth = cyclesOf(typed("x' = -0.5 x + cos(t)")).isolated;
    ASSERT_EQ(smooth.size(), 1U);
    EXPECT_THAT(smooth[0].period, isCloseTo(2 * pi));
    EXPECT_THAT(smooth[0].range[0].high, isCloseTo(1 / std::hypot(0.5, 1), 1e-7));
    EXPECT_THAT(smooth[0].multipliers.at(0).real(), isCloseTo(std::exp(-pi), 1e-7));
    const std::vector<Cycle> switched = cyclesOf(typed("x' = heav(0.3 - mod(t, 1)) - x")).isolated;
    EXPECT_THAT(switched.at(0).range[0].high, isCloseTo(std::expm1(-0.3) / std::expm1(-1), 1e-7));
}

TEST(SeasonalCycles, TheResponseAroundASaddleIsFound) {
    // Near the origin x'' + x'/4 − x = a cos t, whose amplitude is a/|−2 + i/4|.
    const std::vector<Cycle> cycles = cyclesOf(typed("x' = y\ny' = x - x^3 - y/4 + 0.001 cos(t)")).isolated;
    ASSERT_EQ(cycles.size(), 3U);
    const auto saddle = std::ranges::find(cycles, Stability::Unstable, &Cycle::stability);
    ASSERT_NE(saddle, cycles.end());
    EXPECT_THAT(saddle->range[0].high, isCloseTo(0.001 / std::hypot(2, 0.25), 1e-5));
}

TEST(SeasonalCycles, AnEndemicSolutionThatTakesCenturiesToSettleIsFound) {
    const std::vector<Cycle> cycles =
        cyclesOf(typed("S' = mu (1 - S) - 0.75 S V\nI' = 0.75 S V - (1/7 + mu) I\n"
                       "V' = 0.5 (1 + 0.1 cos(2 pi t/365)) (1 - V) I - V/4\nmu = 4e-5\nS(0) = 0.999\nI(0) "
                       "= 0.001\nV(0) = 0\ninfected: I, V"))
            .isolated;
    const auto annual = std::ranges::find(cycles, 1, &Cycle::mapPeriod);
    ASSERT_NE(annual, cycles.end());
    EXPECT_GT(annual->range[1].low, 0);
    EXPECT_THAT(annual->orbit.endState()[1], isCloseTo(annual->state[1], 1e-6));
}

TEST(SeasonalCycles, BiennialMeaslesKeepsAnUnstableAnnualSolution) {
    const std::vector<Cycle> cycles = cyclesOf(builtIn("measles-seasonal", {}, "biennial")).isolated;
    ASSERT_GE(cycles.size(), 2U);
    EXPECT_EQ(std::pair(cycles[0].mapPeriod, cycles[0].stability), std::pair(1, Stability::Unstable));
    EXPECT_LT(cycles[0].multipliers[0].real(), -1);
    EXPECT_EQ(std::pair(cycles[1].mapPeriod, cycles[1].stability), std::pair(2, Stability::Stable));
    for (const Cycle& cycle : cycles)
        EXPECT_THAT(cycle.orbit.endState()[2], isCloseTo(cycle.state[2], 1e-5));
}

TEST(SeasonalCycles, MeaslesDoublesItsPeriodWhereShootingFindsIt) {
    const Scene scene = builtIn("measles-seasonal", {{"beta", 1575}});
    const CycleDiagram cycles = cycleDiagramOf(
        scene, {.parameter = 0, .parameterRange = scene.parameterRanges[0], .scale = Vector::Ones(3)}, true);
    const auto first =
        std::ranges::find(cycles.events, 1.0, [](const CycleEvent& event) { return event.at.period; });
    ASSERT_NE(first, cycles.events.end());
    EXPECT_EQ(first->type, CycleEvent::Type::PeriodDoubling);
    // By shooting with SciPy's DOP853 and the variational equation.
    EXPECT_NEAR(first->at.value, 0.1148419778, 1e-7);
}

TEST(OrbitDiagram, MeaslesGoesFromOneValueToTwoToMany) {
    const Path points = orbitDiagramOf(builtIn("measles-seasonal"), 0, 2).points;
    const auto countNear = [&](double value) {
        const Point nearest =
            std::ranges::min(points, {}, [&](Point point) { return std::abs(point.x - value); });
        return std::ranges::count(points, nearest.x, &Point::x);
    };
    EXPECT_EQ(countNear(0.02), 1);
    EXPECT_EQ(countNear(0.2), 2);
    EXPECT_GT(countNear(0.275), 10);
}

TEST(OrbitDiagram, WithoutForcingItShowsThePeaks) {
    const Scene scene =
        typed("x' = g x - 2 y\ny' = 2 x + g y\ng = r - x^2 - y^2\nr = 1 in [0.5, 2]\nt in [0, 10]");
    const Path points = orbitDiagramOf(scene, 0, 0).points;
    EXPECT_EQ(points.size(), 300U);
    for (const Point point : points)
        EXPECT_NEAR(point.y, std::sqrt(point.x), 1e-3);
}

TEST(OrbitDiagram, ASlowDriftIsNotShownAsAnAttractor) {
    const Scene scene = typed("x' = (a - x)/1000 + cos(2 pi t)\na = 2 in [1, 3]\nx(0) = 2\nt in [0, 5]");
    const Path points = orbitDiagramOf(scene, 0, 0).points;
    EXPECT_EQ(points.size(), 300U);
    for (const Point point : points)
        EXPECT_NEAR(point.y, point.x, 1e-3);
}

} // namespace
} // namespace epiphase
