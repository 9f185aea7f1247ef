#include "core/scene/panel_kinds.h"
#include "tests/support/frames.h"

namespace epiphase {
namespace {

using testing::HasSubstr;

std::string saidUnderTimeSeries(const std::string& text) {
    Scene scene = typed(text + "\nt in [0, 20]");
    scene.panels = {defaultPanel(PanelKind::TimeSeries)};
    const FramePointer frame = frameOf(scene);
    std::string said;
    for (const Block& block : frame->pictures[0].blocks)
        said += block.text.render();
    return said;
}

TEST(SolutionWarnings, NameTheFirstCompartmentThatTurnsNegativeAndWhen) {
    const std::string text = "S' = -b S I - doses\nI' = b S I - g I\nV' = doses\nb = 1e-9; g = 0.2\nS(0) = "
                             "100; I(0) = 1; V(0) = 0\ninfected: I\n";
    EXPECT_THAT(saidUnderTimeSeries(text + "doses = 8"), HasSubstr("S turns negative at t = 12.5"));
    EXPECT_EQ(saidUnderTimeSeries(text + "doses = 1"), "");
    EXPECT_EQ(saidUnderTimeSeries("x' = y\ny' = -x\nx(0) = 1"), "");
}

TEST(SolutionWarnings, PointOutAConditionThatHoldsFromTheStart) {
    const std::string text = "x' = -k x\nk = 1\nwhen x > 5: k = 0.1\n";
    EXPECT_THAT(saidUnderTimeSeries(text + "x(0) = 10"), HasSubstr("already holds at the start"));
    EXPECT_EQ(saidUnderTimeSeries(text + "x(0) = 1"), "");
}

} // namespace
} // namespace epiphase
