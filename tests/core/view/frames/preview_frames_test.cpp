#include "core/analysis/portrait/phase_portrait.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/files/catalogue.h"
#include "core/view/frames/frame_builder.h"
#include "tests/support/frames.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

/// The steps are long, so that the previous frame is a poor warm start. Returns the most equilibria compared
/// at once.
std::size_t expectPreviewsMatchFullAccuracy(Scene scene) {
    scene.panels.clear();
    FigureFrameBuilder frames;
    frames({scene});
    std::size_t maxCompared = 0;
    for (const double share : {0.03, 0.97, 0.21, 0.38, 0.74, 0.56}) {
        scene.setParameter(scene.activeParameter, scene.parameterRanges[scene.activeParameter].at(share));
        const FramePointer preview = checked(frames({.scene = scene, .allowPreview = true}));
        EXPECT_TRUE(preview->analysis->preview);
        EXPECT_FALSE(preview->settled);
        const PhasePortrait reference(scene, {});
        const Equilibria& found = preview->analysis->equilibria;
        EXPECT_EQ(found.continua.size(), reference.equilibria.continua.size()) << share;
        EXPECT_EQ(found.isolated.size(), reference.equilibria.isolated.size()) << share;
        const std::size_t compared = std::min(found.isolated.size(), reference.equilibria.isolated.size());
        maxCompared = std::max(maxCompared, compared);
        for (std::size_t k = 0; k < compared; ++k) {
            EXPECT_LT(
                reference.system.distance(found.isolated[k].state, reference.equilibria.isolated[k].state),
                1e-9);
            EXPECT_EQ(found.isolated[k].stability, reference.equilibria.isolated[k].stability);
        }
    }
    return maxCompared;
}

TEST(PreviewFrames, HaveTheEquilibriaFoundAtFullAccuracy) {
    std::size_t compared = 0;
    for (const About& about : catalogue()) {
        SCOPED_TRACE(about.id);
        compared += expectPreviewsMatchFullAccuracy(withDefaultView(builtInScene(about.id)));
    }
    EXPECT_GT(compared, 15U);
}

TEST(PreviewFrames, FindAPairThatIsBornFarFromAllElse) {
    EXPECT_EQ(expectPreviewsMatchFullAccuracy(
                  withDefaultView(typed("x' = (x + 1) (a - (x - 700)^2)\ny' = x - y\na = 1 in [-1, 1]"))),
              3U);
}

TEST(PreviewFrames, HoldTheirAxesForASmallStepUntilTheFinalFrame) {
    Scene scene = builtIn("dengue", {{"b", 0.5}});
    FigureFrameBuilder frames;
    frames({scene});
    scene.setParameter(0, 0.51);
    EXPECT_TRUE(frames({.scene = scene, .allowPreview = true})->holdsAxes);
    EXPECT_TRUE(frames({.scene = scene, .allowPreview = true})->holdsAxes);
    EXPECT_FALSE(frames({scene})->holdsAxes);
    scene.setParameter(0, 0.9);
    EXPECT_FALSE(frames({.scene = scene, .allowPreview = true})->holdsAxes);
}

TEST(PreviewFrames, AreOnlyForAMoveOfASlider) {
    Scene scene = builtIn("dengue");
    FigureFrameBuilder frames;
    EXPECT_FALSE(frames({.scene = scene, .allowPreview = true})->analysis->preview);
    scene.setEndTime(2 * scene.endTime);
    EXPECT_FALSE(frames({.scene = scene, .allowPreview = true})->analysis->preview);
}

} // namespace
} // namespace epiphase
