#include "core/scene/panel_kinds.h"
#include "core/view/report/labels.h"
#include "tests/support/frames.h"
#include "tests/support/pictures.h"

namespace epiphase {
namespace {

using testing::HasSubstr;

Scene withPanel(Scene scene, PanelKind kind) {
    scene.panels = {defaultPanel(kind)};
    return scene;
}

TEST(Cobweb, GoesBetweenTheGraphAndTheDiagonal) {
    const FramePointer frame = frameOf(typed("x(n+1) = r x(n) (1 - x(n))\nr = 2.8\nx(0) = 0.1"));
    ASSERT_EQ(frame->scene.panels.at(0).kind, PanelKind::Cobweb);
    const Plot& plot = frame->pictures[0].plot.value();
    const std::string orbit = orbitName(0).render();
    for (const Point corner : {Point{0.1, 0.252}, {0.252, 0.252}, {0.252, 2.8 * 0.252 * 0.748}})
        EXPECT_LT(distanceToCurve(plot, orbit, corner), 1e-9);
}

TEST(OrbitDiagram, IsComputedAgainForAZoomedView) {
    Scene scene = withPanel(builtIn("logistic-map"), PanelKind::OrbitDiagram);
    scene.panels[0].x.range = Range{3.83, 3.84};
    const FramePointer frame = frameOf(scene);
    const Picture& picture = frame->pictures[0];
    // The window of period 3 is stable throughout.
    const std::vector<Path>& dots = curveNamed(picture.plot.value(), "x").paths;
    EXPECT_EQ(dots.size(), 3 * 600);
    for (const Point point : curveNamed(picture.lowerPlot.value(), "largest Lyapunov exponent").paths.at(0))
        EXPECT_LT(point.y, 0);
}

TEST(MapsAndDelays, APanelThatDoesNotApplySaysWhy) {
    const auto reason = [](PanelKind kind, const char* id) {
        return whyUnavailable(kind, *builtIn(id).model).render();
    };
    EXPECT_THAT(reason(PanelKind::SlopeField, "logistic-map"), HasSubstr("this model is a map"));
    EXPECT_THAT(reason(PanelKind::Jacobian, "hutchinson"), HasSubstr("without delays"));
    EXPECT_THAT(reason(PanelKind::Cobweb, "logistic"), HasSubstr("for a map"));
}

TEST(MapsAndDelays, TheJacobianOfAMapDoesNotNameRouthAndHurwitz) {
    EXPECT_EQ(frameOf(withPanel(builtIn("logistic-map"), PanelKind::Jacobian))->pictures[0].title.render(),
              "Jacobian");
}

TEST(MapsAndDelays, AnEigenvalueFarOutsideTheCircleIsStillNamed) {
    const FramePointer frame =
        frameOf(withPanel(typed("x(n+1) = 9 x(n)\ny(n+1) = y(n)/2"), PanelKind::Eigenvalues));
    std::string labels;
    for (const Marker& marker : frame->pictures[0].plot.value().markers)
        labels += marker.label.render();
    EXPECT_THAT(labels, HasSubstr("9, out of view"));
}

TEST(OrbitDiagram, NamesItsBifurcationsInTheLegendAndNotOverTheCascade) {
    const FramePointer frame = frameOf(withPanel(builtIn("logistic-map"), PanelKind::OrbitDiagram));
    const Plot& plot = frame->pictures[0].plot.value();
    ASSERT_FALSE(plot.legend.empty());
    EXPECT_EQ(plot.legend.front().name.render(), "period doubling");
    for (const Marker& marker : plot.markers)
        EXPECT_TRUE(marker.label.empty());
    Scene exam = frame->scene;
    exam.hidesAnswers = true;
    EXPECT_TRUE(frameOf(exam)->pictures[0].plot.value().legend.empty());
}

TEST(OrbitDiagram, ASlowTransientAtAPeriodDoublingIsNotTakenForChaos) {
    const FramePointer frame = frameOf(withPanel(builtIn("measles-seasonal"), PanelKind::OrbitDiagram));
    const Path& exponents =
        curveNamed(frame->pictures[0].lowerPlot.value(), "largest Lyapunov exponent").paths.at(0);
    for (const Point point : exponents)
        EXPECT_TRUE(point.y <= 0 || point.x > 0.25) << point.x << ": " << point.y;
    EXPECT_GT(std::ranges::max(exponents, {}, &Point::y).y, 0.2);
}

TEST(OrbitDiagram, MarksWhereTheFixedPointDoubles) {
    const FramePointer frame = frameOf(withPanel(builtIn("logistic-map"), PanelKind::OrbitDiagram));
    EXPECT_TRUE(std::ranges::any_of(frame->pictures[0].plot.value().markers, [](const Marker& marker) {
        return marker.shape == Shape::Triangle && std::hypot(marker.at.x - 3, marker.at.y - 2.0 / 3) < 1e-6;
    }));
}

} // namespace
} // namespace epiphase
