#include "core/scene/panel_kinds.h"
#include "core/view/frames/frame_builder.h"
#include "core/view/report/csv.h"
#include "tests/support/frames.h"
#include "tests/support/pictures.h"
#include <numbers>
#include <sstream>

namespace epiphase {
namespace {

Scene dengueWithSecondScale(double bitingRate) {
    Scene scene = builtIn("dengue", {{"b", bitingRate}});
    scene.panels[3].layers = {Layer::SecondScale};
    return scene;
}

TEST(TimeSeries, TheLogStripKeepsItsAxisAndItsSlopeChangesSignAtTheThreshold) {
    const Picture endemic = frameOf(builtIn("dengue"))->pictures[3];
    for (const double bitingRate : {0.2, 0.34, 0.38, 0.5}) {
        const FramePointer frame = frameOf(builtIn("dengue", {{"b", bitingRate}}));
        const Picture& picture = frame->pictures[3];
        EXPECT_FALSE(picture.plot.value().second);
        EXPECT_EQ(picture.plot->y.view, endemic.plot.value().y.view);
        EXPECT_EQ(picture.lowerPlot.value().y.view, endemic.lowerPlot.value().y.view);
        EXPECT_EQ(picture.lowerPlot->y.scale, Scale::Log);
    }
    for (const double beta : {0.18, 0.22}) {
        Scene scene =
            typed("S' = -beta S I\nI' = beta S I - 0.2 I\nbeta = 0.5\nS(0) = 1; I(0) = 1e-6\ninfected: I");
        apply({.values = {{"beta", beta}}, .endTime = 50, .panels = {{defaultPanel(PanelKind::TimeSeries)}}},
              scene);
        scene.panels[0].curves = {"S", "I"};
        const Path path = frameOf(scene)->pictures[0].lowerPlot.value().curves.back().paths.front();
        EXPECT_THAT((path.back().y - path.front().y) * std::numbers::ln10 / 50, isCloseTo(beta - 0.2, 1e-2));
    }
}

TEST(TimeSeries, ADyingOutbreakIsNotMagnified) {
    Scene scene =
        withDefaultView(typed("S' = mu (N - S) - beta S I/N\nI' = beta S I/N - (0.2 + mu) I\n"
                              "beta = 0.3; mu = 0.01; N = 1000\nS(0) = N - 1; I(0) = 1\ninfected: I"));
    scene.panels = {defaultPanel(PanelKind::TimeSeries), defaultPanel(PanelKind::PhasePlane)};
    scene.panels[0].curves = {"I"};
    scene.runSettings.orbits.resize(1);
    const FramePointer endemic = frameOf(scene);
    apply({.values = {{"beta", 0.1}}}, scene);
    const FramePointer dying = frameOf(scene);
    for (const std::size_t k : {0U, 1U})
        EXPECT_THAT(dying->pictures[k].plot.value().y.view.high,
                    isCloseTo(endemic->pictures[k].plot.value().y.view.high, 0.01));
    apply({.values = {{"N", 10}}}, scene);
    EXPECT_LT(frameOf(scene)->pictures[0].plot.value().y.view.high, 2);
}

TEST(TimeSeries, ADecayGetsAScaleOfItsOwnAndItsDataStayTrue) {
    EXPECT_FALSE(frameOf(dengueWithSecondScale(0.7))->pictures[3].plot.value().second);
    const FramePointer frame = frameOf(dengueWithSecondScale(0.3));
    const Plot plot = frame->pictures[3].plot.value();
    EXPECT_THAT(plot.second.value().quantities, testing::ElementsAre(1, 2));
    EXPECT_GT(curveNamed(plot, "I_H").paths.front().front().y, 0.4 * plot.y.view.high);
    std::ostringstream data;
    writePlottedData(data, std::span(frame->pictures).subspan(3, 1), {}, {});
    EXPECT_THAT(data.str(), testing::HasSubstr("I_H,t  (days),0,fraction,0.01\r"));
}

TEST(TimeSeries, InADragTheSecondScaleGivesWayToAnOutbreak) {
    FigureFrameBuilder builder;
    Scene scene = dengueWithSecondScale(0.3);
    builder({scene});
    scene.setParameter(0, 0.7);
    const Plot plot = checked(builder({.scene = scene, .holdAxes = true}))->pictures[3].plot.value();
    EXPECT_EQ(plot.second.value().gain, 1);
}

} // namespace
} // namespace epiphase
