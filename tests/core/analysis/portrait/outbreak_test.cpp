#include "core/analysis/portrait/outbreak.h"
#include "core/scene/panel_kinds.h"
#include "tests/support/frames.h"
#include "tests/support/pictures.h"
#include <numbers>

namespace epiphase {
namespace {

const std::string closedSir = "S' = -0.5 S I/N\nI' = 0.5 S I/N - 0.2 I\nR' = 0.2 I\nN = 1000\nS(0) = 999; "
                              "I(0) = 1\nt in [0, 300]\ninfected: I";

Plot plotOf(Scene scene, PanelKind kind, const std::set<Layer>& layers = {}) {
    scene.panels = {{.kind = kind, .layers = layers}};
    return frameOf(scene)->pictures[0].plot.value();
}

TEST(Outbreak, TheAnswersOfSirAreTheClosedForms) {
    const PhasePortrait analysis(typed(closedSir), {});
    const double escaped = 999 - Incidence(analysis.system, analysis.orbits[0]).total();
    EXPECT_THAT(std::log(999 / escaped), isCloseTo(2.5 * (1 - escaped / 1000), 1e-6));
    EXPECT_THAT(doublingTime(analysis.system).value(), isCloseTo(std::numbers::ln2 / (0.4995 - 0.2)));
    EXPECT_THAT(herdImmunityThreshold(*analysis.setup.model, analysis.reproduction).value(), isCloseTo(0.6));
}

TEST(Outbreak, WithAVectorOnlyTheHostsAreImmunised) {
    const PhasePortrait dengue(builtIn("dengue"), {});
    EXPECT_THAT(herdImmunityThreshold(*dengue.setup.model, dengue.reproduction).value(),
                isCloseTo(1 - 1 / dengue.reproduction.r0.value()));
    const PhasePortrait fading(builtIn("dengue", {{"b", 0.3}}), {});
    EXPECT_FALSE(herdImmunityThreshold(*fading.setup.model, fading.reproduction) ||
                 doublingTime(fading.system));
}

TEST(Outbreak, TheAnswersAreMarkedOnRequest) {
    EXPECT_TRUE(plotOf(typed(closedSir), PanelKind::TimeSeries).markers.empty());
    const Plot plot = plotOf(typed(closedSir), PanelKind::TimeSeries, {Layer::OutbreakMeasures});
    EXPECT_THAT(markerNamed(plot, "peak").at.y, isCloseTo(1000 - 400 * (1 + std::log(999 / 400.0)), 1e-6));
    EXPECT_THAT(markerNamed(plot, "herd immunity: 60 %").at.y, isCloseTo(400));
    EXPECT_THAT(markerNamed(plot, "final size: 892").at.x, isCloseTo(300));
}

TEST(Outbreak, NewCasesAndTheEffectiveNumberFollowTheOrbit) {
    EXPECT_THAT(
        curveNamed(plotOf(typed(closedSir), PanelKind::Incidence), "new cases per unit time").paths[0][0].y,
        isCloseTo(0.4995));
    const Path curve =
        curveNamed(plotOf(builtIn("dengue"), PanelKind::EffectiveR), "effective R").paths.at(0);
    EXPECT_THAT(curve.front().y, isCloseTo(0.99 * 3.848, 1e-3));
    EXPECT_THAT(curve.back().y, isCloseTo(1, 2e-3));
}

TEST(Outbreak, TheDoublingTimeIsMarkedOnlyWhereGrowthIsExponential) {
    // I grows at the rate S − 1/2, which is within a tenth of its first value while S ≥ 0.95.
    const Scene scene = typed("S' = -S I\nI' = S I - I/2\nS(0) = 1; I(0) = 1e-6\ninfected: I");
    const System system(scene.problem());
    const Trajectory orbit =
        integrate(scene.model->dynamics.ode, {}, OrbitRequest{{1, 1e-6}, 0, 60}, {.minSteps = 600});
    const double time = endOfExponentialGrowth(system, orbit, 1, doublingTime(system).value()).value();
    EXPECT_THAT(orbit.stateAt(time)[0], testing::AllOf(testing::Ge(0.95), testing::Lt(0.96)));

    const Trajectory late = integrate(scene.model->dynamics.ode, {}, OrbitRequest{{0.8, 0.1}, 0, 60});
    EXPECT_FALSE(endOfExponentialGrowth(system, late, 1, doublingTime(system).value()));
}

} // namespace
} // namespace epiphase
