#include "core/analysis/cycles/lyapunov_exponent.h"
#include "core/base/numbers.h"
#include "core/solve/events.h"
#include "tests/support/cycles.h"
#include "tests/support/diagrams.h"
#include "tests/support/equilibria.h"
#include "tests/support/fits.h"

#include <numbers>

namespace epiphase {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;

Scene logisticMap(double r) {
    return typed("x(n+1) = r x(n) (1 - x(n))\nx(0) = 0.2\nr = " + exactNumber(r));
}

Values stateAfter(const Scene& scene, int steps) {
    const InitialValueProblem problem = scene.problem();
    return advanceWithEvents(*problem.model, problem.parameters,
                             OrbitRequest{problem.initialState(), 0, 1.0 * steps})
        .endState();
}

TEST(Maps, AreIteratedAsTyped) {
    double x = 0.2;
    for (int step = 0; step < 30; ++step)
        x = 3.9 * x * (1 - x);
    EXPECT_THAT(stateAfter(logisticMap(3.9), 30), ElementsAre(isCloseTo(x, 1e-8)));
    EXPECT_THAT(stateAfter(typed("x(n+1) = (n + 1) x(n)\nx(0) = 1"), 5), ElementsAre(120));
}

TEST(Maps, AnEventWaitsForAWholeStep) {
    EXPECT_THAT(stateAfter(typed("x(n+1) = 2 x(n)\nx(0) = 1\nwhen x > 5: x = 3"), 4), ElementsAre(3));
    EXPECT_THAT(stateAfter(typed("x(n+1) = 2 x(n)\nx(0) = 1\nat t = 1.5: x = 1"), 4), ElementsAre(4));
}

TEST(Maps, AFixedPointIsStableInsideTheUnitCircle) {
    for (const double r : {1.5, 2.8, 3.2}) {
        const Equilibrium positive = equilibriaOf(logisticMap(r)).isolated.at(1);
        EXPECT_THAT(positive.state[0], isCloseTo(1 - 1 / r));
        EXPECT_THAT(positive.eigenvalues.at(0).real(), isCloseTo(2 - r));
        EXPECT_EQ(positive.stability, r < 3 ? Stability::Stable : Stability::Unstable);
    }
}

TEST(Maps, TheLogisticMapDoublesItsPeriodAtTheKnownValues) {
    const Scene scene = logisticMap(3.2);
    const Diagram diagram = along(scene, "r", {0.5, 3.9});
    ASSERT_EQ(diagram.events.size(), 2);
    EXPECT_EQ(diagram.events[0].type, Bifurcation::Type::Transcritical);
    EXPECT_EQ(diagram.events[1].type, Bifurcation::Type::PeriodDoubling);
    EXPECT_THAT(diagram.events[1].value, isCloseTo(3));

    const CycleDiagram cycles = cycleDiagramOf(scene, diagram, true);
    const auto has = [&](CycleEvent::Type type, double value) {
        return std::ranges::any_of(cycles.events, [&](const CycleEvent& event) {
            return event.type == type && std::abs(event.at.value - value) < 1e-7;
        });
    };
    EXPECT_TRUE(has(CycleEvent::Type::PeriodDoubling, 1 + std::sqrt(6)));
    EXPECT_TRUE(has(CycleEvent::Type::Fold, 1 + std::sqrt(8)));
}

TEST(Maps, ACycleOfPeriodTwoHasItsClosedForm) {
    constexpr double r = 3.2;
    const Cycle cycle = cyclesOf(logisticMap(r)).isolated.at(0);
    EXPECT_EQ(cycle.period, 2);
    EXPECT_THAT(cycle.range[0].high, isCloseTo((r + 1 + std::sqrt((r - 3) * (r + 1))) / (2 * r)));
    EXPECT_THAT(cycle.multipliers.at(0).real(), isCloseTo(4 + 2 * r - r * r));
}

TEST(Maps, TheDelayedLogisticMapHasANeimarkSackerPoint) {
    const Diagram diagram =
        along(typed("x(n+1) = r x(n) (1 - x(n-1))\nr = 1.8\nx(0) = 0.3"), "r", {1.5, 2.2});
    ASSERT_EQ(diagram.events.size(), 1);
    EXPECT_EQ(diagram.events[0].type, Bifurcation::Type::NeimarkSacker);
    EXPECT_THAT(diagram.events[0].value, isCloseTo(2));
    EXPECT_THAT(diagram.events[0].period.value(), isCloseTo(6, 1e-7));
}

TEST(Maps, R0DoesNotDependOnHowTheSurvivorsAreWritten) {
    const std::string values =
        "\nbeta = 0.6; gamma = 0.25\nS(0) = 0.999; I(0) = 0.001; R(0) = 0\ninfected: I";
    for (const std::string equations :
         {"S(n+1) = S - beta S I\nI(n+1) = I + beta S I - gamma I\nR(n+1) = R + gamma I",
          "S(n+1) = S (1 - beta I)\nI(n+1) = I (1 + beta S - gamma)\nR(n+1) = R + gamma I",
          "S(n+1) = S exp(-beta I)\nI(n+1) = S (1 - exp(-beta I)) + (1 - gamma) I\nR(n+1) = R + gamma I"})
        EXPECT_THAT(r0Of(equations + values), isCloseTo(2.4)) << equations;
}

TEST(LyapunovExponent, MatchesKnownValuesOfMapsAndFlows) {
    const auto exponentOf = [](const Scene& scene) { return largestLyapunovExponent(scene.problem(), 20); };
    EXPECT_THAT(exponentOf(logisticMap(2.5)), DoubleNear(-std::numbers::ln2, 1e-6));
    EXPECT_THAT(
        exponentOf(typed("x(n+1) = 1 - a x^2 + y\ny(n+1) = b x\na = 1.4; b = 0.3\nx(0) = 0; y(0) = 0")),
        DoubleNear(0.419, 0.005));
    EXPECT_THAT(exponentOf(typed(
                    "x' = 10 (y - x)\ny' = x (28 - z) - y\nz' = x y - 8 z/3\nx(0) = 1; y(0) = 1; z(0) = 1")),
                DoubleNear(0.906, 0.02));
    EXPECT_THAT(exponentOf(typed(radial("1 - q") + "\nx(0) = 0.5")), DoubleNear(0, 1e-4));
}

TEST(Maps, AFitRecoversTheValues) {
    const std::string model =
        "S(n+1) = S - beta S I\nI(n+1) = I + beta S I - gamma I\nS(0) = 0.99; I(0) = 0.01\n";
    const CaseData data =
        exactData(typed(model + "beta = 0.6; gamma = 0.2"), ColumnKind::Prevalence, "I", 25);
    const Scene result = fitted(freeing(typed(model + "beta = 0.4; gamma = 0.1"), data, {"beta", "gamma"}));
    EXPECT_THAT(result.runSettings.parameters, ElementsAre(isCloseTo(0.6, 1e-6), isCloseTo(0.2, 1e-6)));
}

TEST(Maps, TheDefaultStartOfTheLogisticMapReachesItsAttractor) {
    EXPECT_THAT(stateAfter(typed("x(n+1) = r x(n) (1 - x(n))\nr = 2.5"), 100),
                ElementsAre(isCloseTo(0.6, 1e-9)));
}

TEST(Maps, ACycleAtItsFoldIsOneAndUndetermined) {
    std::vector<Cycle> cycles = cyclesOf(typed("x(n+1) = x(n)^2 - 7/4\nx(0) = 0.1")).isolated;
    std::erase_if(cycles, [](const Cycle& cycle) { return cycle.mapPeriod != 3; });
    ASSERT_EQ(cycles.size(), 1);
    EXPECT_EQ(cycles[0].stability, Stability::Undetermined);
}

} // namespace
} // namespace epiphase
