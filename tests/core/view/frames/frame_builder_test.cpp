#include "core/view/frames/frame_builder.h"

#include "core/analysis/portrait/phase_portrait.h"
#include "core/scene/panel_kinds.h"
#include "tests/support/frames.h"

namespace epiphase {
namespace {

using testing::HasSubstr;

TEST(Frame, AxesHoldStillDuringADrag) {
    FigureFrameBuilder frameBuilder;
    Scene scene = builtIn("dengue");
    const FramePointer before = checked(frameBuilder({scene}));
    scene.runSettings.parameters[0] = 1;
    const FramePointer during = checked(frameBuilder({.scene = scene, .holdAxes = true}));
    for (int panel = 0; panel < 5; ++panel)
        EXPECT_EQ(during->pictures[panel].plot.value().y.view, before->pictures[panel].plot.value().y.view);
    EXPECT_NE(checked(frameBuilder({scene}))->pictures[1].plot.value().y.view,
              before->pictures[1].plot.value().y.view);
}

TEST(Frame, AFailedOrbitAndExplicitTimeAreExplained) {
    EXPECT_THAT(frameOf(typed("y' = y^2\ny(0) = 1\nt in [0, 2]"))->pictures[0].blocks.at(0).text.render(),
                HasSubstr("blows up"));
    Scene forced = builtIn("dengue-seasonal");
    forced.panels = {defaultPanel(PanelKind::Eigenvalues)};
    EXPECT_THAT(frameOf(forced)->pictures[0].blocks.at(0).text.render(), HasSubstr("do not depend on t"));
}

TEST(Frame, EquilibriaKeepTheirNumbersThroughADrag) {
    // Past the backward bifurcation the saddle leaves the region, and the state above it moves up the list.
    FigureFrameBuilder frames;
    Scene scene = builtIn("sis-vaccination");
    const auto highest = [&](bool dragging) {
        return frames({.scene = scene, .holdAxes = dragging})->analysis->equilibria.isolated.back().number;
    };
    ASSERT_EQ(highest(false), 2);
    for (const double beta : {4.9, 5.1, 5.3, 7.0, 5.0, 6.0}) {
        scene.setParameter(0, beta);
        EXPECT_EQ(highest(true), 2) << beta;
    }
    EXPECT_EQ(highest(false), 1);
}

} // namespace
} // namespace epiphase
