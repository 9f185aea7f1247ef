#include "core/analysis/portrait/time_spans.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/panel_kinds.h"
#include "tests/support/frames.h"
#include "tests/support/pictures.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr const char* closedSeir =
    "S' = -beta S I/N\nE' = beta S I/N - sigma E\nI' = sigma E - gamma I\nR' = gamma I\n"
    "beta = 0.6; sigma = 0.25; gamma = 0.1; N = 1000\nS(0) = 999\nI(0) = 1\n";

Scene opened(const std::string& text) {
    return withDefaultView(Scene(buildModel(text)));
}

Scene edited(const Scene& scene, const std::string& text) {
    return afterEdit(scene, {scene.model, buildModel(text)});
}

TEST(DefaultView, TypingLineByLineEndsAsPastingDoes) {
    Scene scene = opened("x' = -x");
    std::string text;
    for (const char* line : {"S' = mu (1 - S) - beta S I\n", "E' = beta S I - (sigma + mu) E\n",
                             "I' = sigma E - (gamma + mu) I\n",
                             "beta = 0.6; sigma = 1/4; gamma = 1/7; mu = 0.005\n", "infected: E, I\n"}) {
        scene = edited(scene, text += line);
        Scene pasted = opened(text);
        pasted.model = scene.model;
        EXPECT_TRUE(scene == pasted) << text;
    }
}

TEST(DefaultView, AnEditKeepsTheUsersOrbitsUnlessTheyLoseTheirMeaning) {
    Scene scene = opened("x' = -x\ny' = -y");
    scene.runSettings.orbits = {{{1.0, 1.0}}, {{-1.0, 1.0}}, {{2.0, 1.0}}, {{2.0, 3.0}}};
    scene.endTime = 7;
    scene = edited(scene, "x' = -2x\nx in [0, 5]");
    ASSERT_EQ(scene.runSettings.orbits.size(), 2U);
    EXPECT_THAT(scene.stateOf(scene.runSettings.orbits[1]), ElementsAre(2));
    EXPECT_EQ(scene.endTime, 7);
}

TEST(DefaultView, AClosedEpidemicKeepsItsPopulationAndIsSeenToItsEnd) {
    for (const char* infected : {"", "infected: E, I"}) {
        const Scene scene = opened(std::string(closedSeir) + infected);
        EXPECT_THAT(scene.stateOf(scene.selectedInitialCondition()), ElementsAre(999, 0, 1, 0));
        EXPECT_GE(scene.endTime, 100);
        EXPECT_FALSE(scene.panels.empty());
        EXPECT_EQ(std::ranges::count(scene.panels, PanelKind::Eigenvalues, &Panel::kind), 0);
    }
}

TEST(DefaultView, AMisspeltParameterIsPointedOut) {
    EXPECT_THAT(buildModel("I' = -gama I\ngamma = 0.1")->source.notices.front().message.render(),
                HasSubstr("Did you mean gamma"));
}

const std::string withBirths = "mu = 4e-5; L = 40; g = 1/7; s = 1/5; beta = 0.5\nR' = g I - mu R\nS' = L - "
                               "beta S I/N - mu S\nE' = beta S I/N - (s + mu) E\n"
                               "I' = s E - (g + mu) I\nN = S + E + I + R\ninfected: E, I\n";

Plot infectedPlot(const Frame& frame) {
    return frame.pictures.at(3).plot.value();
}

TEST(DefaultView, ShowsTheFirstOutbreakWithTheLongRunOneClickAway) {
    Scene scene = opened(withBirths);
    const FramePointer frame = frameOf(scene);
    EXPECT_THAT(measured(*frame, "peak_time(I)") / scene.endTime,
                testing::AllOf(testing::Gt(0.2), testing::Lt(0.7)));
    EXPECT_LT(measured(*frame, "final(I)/peak(I)"), 0.05);
    const SpanOffer longRun = infectedPlot(*frame).otherSpan.value();
    EXPECT_GT(longRun.endTime, 100 * scene.endTime);
    const double first = std::exchange(scene.endTime, longRun.endTime);
    EXPECT_THAT(infectedPlot(*frameOf(scene)).otherSpan.value().endTime, isCloseTo(first, 0.3));
}

TEST(DefaultView, TheLongRunOfASeasonalModelIsTenOfItsYears) {
    Scene scene = opened("S' = mu (1 - S) - f\nI' = f - (0.3 + mu) I\nf = 2 (1 + 0.1 cos(2 pi t/365)) S I\n"
                         "mu = 4e-5\nS(0) = 0.999\nI(0) = 0.001");
    scene.setEndTime(40);
    EXPECT_THAT(otherSpanOf(PhasePortrait(scene, {})).value().length, isCloseTo(3650));
}

TEST(DefaultView, PlotsSusceptibleAgainstInfectiousAndNoInfectedCurveLiesFlat) {
    const Scene scene = opened(withBirths + "I(0) = 10");
    EXPECT_THAT(frameOf(scene)->pictures[0].plot.value().subjects, ElementsAre(1, 3, -1));
    Scene mild = typed(withBirths);
    apply({.values = {{"beta", 0.2}}}, mild);
    EXPECT_THAT(withDefaultView(mild).panels[3].curves, ElementsAre("E", "I"));
}

TEST(DefaultView, TheTransmissionRateIsActiveWithItsThresholdInRange) {
    EXPECT_EQ(opened(withBirths).activeParameter, 4);
    const Scene low = opened("I' = k I (1 - I) - g I\ng = 1; k = 0.01\ninfected: I");
    EXPECT_EQ(low.activeParameter, 1);
    EXPECT_GT(low.parameterRanges[1].range.high, 1);
    EXPECT_EQ(opened("x' = k (r - 1 - x^2)\nk = 1; r = 2").activeParameter, 1);
}

TEST(DefaultView, EverySwitchIsInViewAndACycleMakesAFewTurns) {
    EXPECT_GT(opened("x' = -x + heav(t - 700)").endTime, 700);
    EXPECT_THAT(opened("x'' - 100 (1 - x^2) x' + x = 0\nx(0) = 2").endTime / 162.8,
                testing::AllOf(testing::Gt(2), testing::Lt(8)));
}

TEST(DefaultView, ASelfReplicatingImmuneResponseIsSeededToo) {
    const Scene scene = opened(
        "x' = 1e5 - 0.1 x - 2e-6 x y\ny' = 2e-6 x y - 0.5 y - 1e-3 y z\nz' = 1e-5 y z - 0.1 z\ninfected: y");
    EXPECT_GT(scene.stateOf(scene.selectedInitialCondition())[2], 0);
}

TEST(DefaultView, TheVaccinatedAreNotTakenForTheSusceptible) {
    const Scene scene =
        opened("V' = S - 0.1 V - 0.1 V I\nS' = 0.1 V - S - 4 S I + I\nI' = (4 S + 0.1 V - 1) I\ninfected: I");
    EXPECT_EQ(scene.panels[0].x.name, "S");
}

TEST(DefaultView, ASpiralThatSettlesSoonIsShownWhole) {
    const FramePointer frame =
        frameOf(opened("S' = 0.01 R - 0.5 S I\nI' = 0.5 S I - 0.2 I\nR' = 0.2 I - 0.01 R\ninfected: I"));
    EXPECT_THAT(measured(*frame, "final(S)"), isCloseTo(0.4, 0.05));
}

TEST(DefaultView, CoincidentBranchesAreDrawnOnceSoThatTheirDashesShow) {
    const FramePointer frame =
        frameOf(opened("S' = S (1 - S) - beta S I\nI' = beta S I - I\nbeta = 2\ninfected: I"));
    const auto panel = std::ranges::find(frame->scene.panels, PanelKind::BifurcationDiagram, &Panel::kind);
    EXPECT_EQ(curveNamed(frame->pictures[panel - frame->scene.panels.begin()].plot.value(), "unstable")
                  .paths.size(),
              1U);
}

TEST(DefaultView, AnEpidemicOpensWithItsCompartments) {
    EXPECT_EQ(std::ranges::count(opened(withBirths).panels, PanelKind::Compartments, &Panel::kind), 1);
    EXPECT_EQ(
        std::ranges::count(opened("x' = -x y\ny' = x - y").panels, PanelKind::Compartments, &Panel::kind), 0);
}

bool has(const Scene& scene, PanelKind kind) {
    return std::ranges::count(scene.panels, kind, &Panel::kind) > 0;
}

TEST(DefaultView, InAGrowingPopulationTheInfectedShareLevelsOffInView) {
    // The share is logistic with rate 0.5 − 0.1 − 0.05, from a thousandth: it levels off after about 30.
    const Scene scene = opened("S' = 0.05 N - 0.5 S I/N + 0.1 I - 0.01 S\nI' = 0.5 S I/N - 0.11 I\n"
                               "N = S + I\nS(0) = 999\nI(0) = 1\ninfected: I");
    EXPECT_THAT(scene.endTime, testing::AllOf(testing::Gt(30), testing::Lt(80)));
    EXPECT_FALSE(has(scene, PanelKind::Eigenvalues));
    EXPECT_FALSE(has(scene, PanelKind::BifurcationDiagram));
}

TEST(DefaultView, WaitsForTheOutbreakOfThoseWhoArePlotted) {
    const FramePointer frame = frameOf(opened(
        "S' = -S Y/5 - S H/300\nB' = S Y/5 - B - B/1000\nH' = S H/300 + B/1000 - H/12\nR' = H/12\nY' = -4 Y\n"
        "S(0) = 100\nY(0) = 2\ninfected: Y, B, H"));
    EXPECT_GT(measured(*frame, "peak(H)"), 10);
    EXPECT_LT(measured(*frame, "final(H)/peak(H)"), 0.2);
}

TEST(DefaultView, AVirusIsNotDrawnFlatUnderItsTargetCells) {
    const Scene scene = opened("T' = -3e-5 T V\nI' = 3e-5 T V - 5 I\nV' = 0.05 I - 5 V\nT(0) = 4e8\n"
                               "V(0) = 0.1\ninfected: I, V");
    EXPECT_THAT(std::ranges::find(scene.panels, PanelKind::TimeSeries, &Panel::kind)->curves,
                ElementsAre("T", "I"));
}

TEST(DefaultView, TheSheddingRateIsActiveWhereNoContactRateCrossesTheThreshold) {
    const Scene scene = opened("S' = (N - S)/100 - f\nI' = f - I\nB' = xi I - B\nf = S B/(K + B)\n"
                               "N = 1000; K = 500; xi = 10\ninfected: I, B");
    EXPECT_EQ(scene.activeParameter, scene.model->parameterNamed("xi"));
}

std::string withStages(int stages) {
    std::string text = "S' = -3 S I\nE1' = 3 S I - 9 E1\n";
    for (int k = 2; k <= stages; ++k)
        text +=
            "E" + std::to_string(k) + "' = 9 (E" + std::to_string(k - 1) + " - E" + std::to_string(k) + ")\n";
    return text + "I' = 9 E" + std::to_string(stages) + " - I\nR' = I\ninfected: I";
}

TEST(DefaultView, ArrowsRiseWithTheOutbreakOrAreNotDrawn) {
    const Plot plot = frameOf(opened(withStages(9)))->pictures[0].plot.value();
    ASSERT_FALSE(plot.arrows.empty());
    for (const auto& arrow : plot.arrows)
        EXPECT_EQ(arrow.direction.y > 0, 3 * arrow.at.x > 1) << arrow.at.x;
    EXPECT_TRUE(frameOf(opened(withStages(10)))->pictures[0].plot.value().arrows.empty());
}

} // namespace
} // namespace epiphase
