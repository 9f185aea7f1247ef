#include "core/view/frames/banner.h"

#include "core/scene/panel_kinds.h"
#include "core/view/frames/gestures.h"
#include "tests/support/frames.h"

namespace epiphase {
namespace {

using Outcome = Banner::Outcome;
using testing::HasSubstr;

TEST(Frame, TheBannerTellsTheTruth) {
    EXPECT_EQ(frameOf(builtIn("dengue"))->banner.outcome, Outcome::Persists);
    EXPECT_EQ(frameOf(builtIn("dengue", {}, "dies-out"))->banner.outcome, Outcome::DiesOut);
    EXPECT_EQ(frameOf(builtIn("dengue", {}, "threshold"))->banner.outcome, Outcome::AtThreshold);
    EXPECT_EQ(frameOf(builtIn("dengue", {{"b", 0.35684}}))->banner.value.render(), "R0 = 1.00001");
    for (const char* id : {"siri", "sis-vaccination", "sir-nonlinear", "liu-levin-iwasa"})
        EXPECT_THAT(frameOf(builtIn(id))->banner.headline.render(), HasSubstr("Bistable")) << id;
    EXPECT_THAT(frameOf(builtIn("sir"))->banner.headline.render(), HasSubstr("Epidemic"));
    EXPECT_THAT(frameOf(builtIn("linear"))->banner.headline.render(), HasSubstr("stable node"));
}

TEST(Banner, JudgesAClosedEpidemicByItsInitialSusceptibles) {
    const FramePointer frame =
        frameOf(typed("S' = -b S I/N\nI' = b S I/N - g I\nR' = g I\np = 0.85; N = 1000; b = 0.5; g = 0.125\n"
                      "S(0) = (1 - p) N - 1; I(0) = 1; R(0) = p N\ninfected: I"));
    EXPECT_EQ(frame->banner.value.render(), "R0 = 4");
    EXPECT_EQ(frame->banner.outcome, Outcome::DiesOut);
    EXPECT_THAT(frame->banner.detail.render(), HasSubstr("Initial effective R: 0.596"));
    const SliderMarks::Mark& coverage = frame->sliders[0].marks.at(0);
    EXPECT_THAT(coverage.value, isCloseTo(0.749));
    EXPECT_EQ(coverage.label.render(), "effective R = 1");
}

TEST(Banner, DoesNotDenyAnOutbreakThatComesOnceVectorsHaveBred) {
    const Scene scene = typed("S' = -S V\nI' = S V - 0.2 I\nM' = 0.1 - M I - 0.1 M\nV' = M I - 0.1 V\nS(0) = "
                              "1; I(0) = 0.001; M(0) = 0.001\ninfected: I, V");
    EXPECT_THAT(frameOf(scene)->banner.headline.render(), HasSubstr("spreads later"));
}

TEST(Banner, GivesNoVerdictOnAWrongFormulaAndSaysWhyThereIsNoR0) {
    const std::string sis = "I' = 3 I (1 - I) - I";
    const Banner wrong = frameOf(typed(sis + "\ninfected: I\nR0 = 1/3"))->banner;
    EXPECT_EQ(wrong.outcome, Outcome::Neutral);
    EXPECT_THAT(wrong.detail.render(), HasSubstr("grows, at the rate 2"));
    EXPECT_THAT(frameOf(typed(sis + " + 0.01\ninfected: I"))->banner.detail.render(),
                HasSubstr("imported from outside"));
}

TEST(Banner, AnEpidemicWithoutR0IsStillSpokenOfAsOne) {
    const Banner banner = frameOf(builtIn("si"))->banner;
    EXPECT_EQ(banner.headline.render(), "Endemic: the infection persists");
    EXPECT_THAT(banner.detail.render(), testing::HasSubstr("Nobody recovers"));
}

TEST(Banner, TheEventsOfCyclesAreMarkedAndAStableOneIsKnownFromItsBranch) {
    Scene scene = builtIn("liu-levin-iwasa");
    scene.panels = {defaultPanel(PanelKind::TimeSeries)};
    const FramePointer before = frameOf(scene);
    EXPECT_THAT(before->banner.detail.render(), testing::HasSubstr("There is a stable cycle"));
    scene.setParameter(0, 5.445);
    const FramePointer after = frameOf(scene);
    EXPECT_THAT(after->banner.detail.render(), testing::Not(testing::HasSubstr("cycle")));
    EXPECT_THAT(crossingBetween(*before, *after).value().message.render(),
                testing::HasSubstr("fold of cycles"));
}

TEST(Banner, SaysWhenTheOrbitLacksTheStrainThatPersists) {
    const std::string strains =
        "S' = 1 - S - S I/2 - 3 S J\nI' = S I/2 - I\nJ' = 3 S J - J\ninfected: I, J\n";
    EXPECT_THAT(frameOf(typed(strains + "I(0) = 0.1"))->banner.detail.render(),
                HasSubstr("starts with J = 0,"));
    EXPECT_TRUE(frameOf(typed(strains))->banner.detail.empty());
}

} // namespace
} // namespace epiphase
