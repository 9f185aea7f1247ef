#include "core/view/frames/frame_builder.h"
#include "core/view/report/csv.h"
#include "tests/support/frames.h"
#include "tests/support/pictures.h"
#include <sstream>

namespace epiphase {
namespace {

TEST(TimeSeries, ADecayGetsAScaleOfItsOwnAndItsDataStayTrue) {
    EXPECT_FALSE(frameOf(builtIn("dengue"))->pictures[3].plot.value().second);
    const FramePointer frame = frameOf(builtIn("dengue", {{"b", 0.3}}));
    const Plot plot = frame->pictures[3].plot.value();
    EXPECT_THAT(plot.second.value().quantities, testing::ElementsAre(1, 2));
    EXPECT_GT(curveNamed(plot, "I_H").paths.front().front().y, 0.4 * plot.y.view.high);
    std::ostringstream data;
    writePlottedData(data, std::span(frame->pictures).subspan(3, 1), {}, {});
    EXPECT_THAT(data.str(), testing::HasSubstr("I_H,t  (days),0,fraction,0.01\r"));
}

TEST(TimeSeries, InADragTheSecondScaleGivesWayToAnOutbreak) {
    FigureFrameBuilder builder;
    Scene scene = builtIn("dengue", {{"b", 0.3}});
    builder({scene});
    scene.setParameter(0, 0.7);
    const Plot plot = checked(builder({.scene = scene, .holdAxes = true}))->pictures[3].plot.value();
    EXPECT_EQ(plot.second.value().gain, 1);
}

} // namespace
} // namespace epiphase
