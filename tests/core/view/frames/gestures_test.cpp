#include "core/view/frames/gestures.h"

#include "tests/support/frames.h"

namespace epiphase {
namespace {

using testing::HasSubstr;

TEST(Frame, ACrossingIsFlaggedEvenIfTheDragJumpsOverIt) {
    const FramePointer above = frameOf(builtIn("dengue"));
    const FramePointer below = frameOf(builtIn("dengue", {{"b", 0.05}}));
    Frame later = *below;
    later.scene.model = above->scene.model;
    EXPECT_THAT(crossingBetween(*above, later).value().message.render(),
                HasSubstr("downward at b = 0.356838"));
    EXPECT_THAT(crossingBetween(later, *above).value().message.render(), HasSubstr("upward"));
    later.scene.runSettings.parameters[0] = 0.5;
    EXPECT_FALSE(crossingBetween(*above, later));
}

} // namespace
} // namespace epiphase
