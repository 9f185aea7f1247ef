#include "core/analysis/portrait/phase_portrait.h"
#include "core/analysis/threshold/thresholds.h"
#include "core/scene/panel_kinds.h"
#include "tests/support/frames.h"

namespace epiphase {
namespace {

using testing::HasSubstr;

Reproduction reproductionOf(const Scene& scene) {
    System system(scene.problem());
    return findReproduction(system);
}

constexpr const char* seasonalSeir =
    "S' = mu - B S I - mu S\nE' = B S I - (k + mu) E\nI' = k E - (g + mu) I\n"
    "B = b (1 + 0.8 cos(2 pi t))\nb = 3 in [0, 5]; mu = 0.02; k = 1; g = 1\ninfected: E, I";

TEST(SeasonalR0, WithOneInfectedClassItIsTheRatioOfTheMeans) {
    for (const char* rate : {"3 (1 + 0.9 sin(t))", "10 heav(mod(t, 10) - 7)"}) {
        const Reproduction found =
            reproductionOf(typed(std::string("I' = b (1 - I) I - 2 I\ninfected: I\nb = ").append(rate)));
        EXPECT_THAT(found.r0.value(), isCloseTo(1.5, 1e-7)) << rate;
        EXPECT_THAT(found.averaged.value(), isCloseTo(1.5, 1e-7)) << rate;
    }
}

TEST(SeasonalR0, ALatentPeriodMakesItDifferFromTheAverage) {
    const Reproduction found = reproductionOf(typed(seasonalSeir));
    // From the monodromy of F/r − V, with SciPy's DOP853 and Brent's method.
    EXPECT_THAT(found.r0.value(), isCloseTo(2.861341004, 1e-7));
    EXPECT_THAT(found.averaged.value(), isCloseTo(3 / (1.02 * 1.02)));
}

TEST(SeasonalR0, DengueKeepsItsScale) {
    const double plain = reproductionOf(builtIn("dengue")).r0.value();
    EXPECT_THAT(reproductionOf(builtIn("dengue-seasonal", {{"a", 0}})).r0.value(), isCloseTo(plain, 1e-12));
    const Reproduction found = reproductionOf(builtIn("dengue-seasonal"));
    EXPECT_THAT(found.r0.value(), isCloseTo(std::pow(1.964406843, 2), 1e-7));
    EXPECT_THAT(found.averaged.value(), isCloseTo(plain));
}

TEST(SeasonalR0, TheUninfectedFollowTheSeasonsToo) {
    // Without infection S = 100 + 25 (cos t + sin t), and the mean of β S is 2 + 0.25.
    const Reproduction found =
        reproductionOf(typed("S' = 100 + 50 cos(t) - S - b S I\nI' = b S I - 1.5 I\nb = 0.02 (1 + cos(t))\n"
                             "S(0) = 10; I(0) = 1\ninfected: I"));
    EXPECT_THAT(found.r0.value(), isCloseTo(2.25 / 1.5, 1e-6));
    EXPECT_THAT(found.averaged.value(), isCloseTo(2 / 1.5, 1e-6));
}

TEST(SeasonalR0, TheMarkIsWhereTheDiseaseFreeStateLosesStability) {
    Scene scene = typed(seasonalSeir);
    const int b = scene.model->parameterNamed("b");
    const double mark =
        findThresholds(System(scene.problem()), b, scene.parameterRanges[b]).crossings.at(0).value;
    EXPECT_THAT(mark, isCloseTo(3 / 2.861341004, 1e-7));
    for (const auto& [factor, stability, words] :
         {std::tuple(0.999, Stability::Stable, "dies out"), {1.001, Stability::Unstable, "persists"}}) {
        scene.setParameter(b, factor * mark);
        scene.panels = {defaultPanel(PanelKind::EquilibriumTable)};
        const FramePointer frame = frameOf(scene);
        ASSERT_EQ(frame->analysis->equilibria.isolated.size(), 1U);
        EXPECT_EQ(frame->analysis->equilibria.isolated[0].stability, stability);
        EXPECT_THAT(frame->banner.headline.render(), HasSubstr(words));
        EXPECT_THAT(frame->banner.detail.render(), HasSubstr("averaged"));
        EXPECT_THAT(measured(*frame, "threshold(b)"), isCloseTo(mark, 1e-7));
    }
    scene.setParameter(b, mark);
    EXPECT_EQ(reproductionOf(scene).r0, 1);
}

TEST(SeasonalR0, RatesThatDoNotRepeatHaveNone) {
    const Reproduction found = reproductionOf(typed("I' = exp(-t) (1 - I) I - I\ninfected: I"));
    EXPECT_FALSE(found.r0);
    EXPECT_THAT(found.whyNone.render(), HasSubstr("are not periodic"));
}

} // namespace
} // namespace epiphase
