#include "core/analysis/numerics/bracketing.h"
#include "core/scene/default_view/analysis_layouts.h"
#include "tests/support/diagrams.h"
#include "tests/support/frames.h"
#include "tests/support/pictures.h"

namespace epiphase {
namespace {

const std::string treatedSir = "S' = L - b S I - m S\nI' = b S I - m I - c I/(1 + k I)\nb = 0.5; L = 0.2; m "
                               "= 0.1; c = 0.3; k = 4\nS(0) = 1; I(0) = 0.1\ninfected: I";

CentreManifoldCoefficients coefficientsAlong(const std::string& name, Range range) {
    const std::vector<Bifurcation> events = along(typed(treatedSir), name, range).events;
    return std::ranges::find(events, Bifurcation::Type::Transcritical, &Bifurcation::type)
        ->coefficients.value();
}

TEST(CentreManifold, HasTheCoefficientsOfTheHandCalculation) {
    // w = (−b S/m, 1) and v = (0, 1), so a = 2 c k − 2 b² S/m, at b S = m + c and S = L/m.
    const CentreManifoldCoefficients byTransmission = coefficientsAlong("b", {0.05, 1});
    EXPECT_THAT(byTransmission.a, isCloseTo(2.4 - 1.6, 1e-7));
    EXPECT_THAT(byTransmission.b, isCloseTo(2, 1e-7));
    // Recruitment acts only through the disease-free state.
    const CentreManifoldCoefficients byRecruitment = coefficientsAlong("L", {0.02, 0.5});
    EXPECT_THAT(byRecruitment.a, isCloseTo(2.4 - 4, 1e-7));
    EXPECT_THAT(byRecruitment.b, isCloseTo(0.5 / 0.1, 1e-7));
}

TEST(CentreManifold, TheDiagramCanHaveR0AsItsAxis) {
    Scene scene = withDefaultView(typed(treatedSir + "\nc in [0, 2]"));
    scene.activeParameter = scene.model->parameterNamed("c");
    layOutFor(Job::Threshold, scene);
    EXPECT_EQ(scene.panels.at(1).x.name + scene.panels[1].y.name, "bm");
    const FramePointer frame = frameOf(scene);
    const Plot& plot = frame->pictures.at(2).plot.value();
    const auto threshold = std::ranges::find_if(
        plot.markers, [](const Marker& marker) { return marker.name.render().starts_with("transcritical"); });
    ASSERT_NE(threshold, plot.markers.end());
    EXPECT_NEAR(threshold->at.x, 1, 1e-4);
    EXPECT_NEAR(plot.xValueAt(2), 0.4, 1e-4);

    scene.addPin({.name = "half", .changes = {{"b", 0.25}}});
    const FramePointer compared = frameOf(scene);
    // At R0 = 2 the scenario has c = 0.15.
    const double endemic =
        bracketedRoot([](double i) { return 0.05 / (0.25 * i + 0.1) - 0.1 - 0.15 / (1 + 4 * i); }, 0.1, 2);
    EXPECT_LT(distanceToCurve(compared->pictures.at(2).plot.value(), "stable, half", {2, endemic}), 0.01);
}

} // namespace
} // namespace epiphase
