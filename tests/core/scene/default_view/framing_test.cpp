#include "tests/support/frames.h"

namespace epiphase {
namespace {

using testing::AllOf;
using testing::Gt;
using testing::HasSubstr;
using testing::Lt;

Plot plotOfKind(const Frame& frame, PanelKind kind) {
    const auto panel = std::ranges::find(frame.scene.panels, kind, &Panel::kind);
    return frame.pictures.at(panel - frame.scene.panels.begin()).plot.value();
}

TEST(Framing, TheSpanShowsACycleThatIsFarSlowerThanTheFirstOutbreak) {
    const Scene scene = withDefaultView(typed("S' = 1e-4 (1 - p) - S I - 1e-4 S\nI' = S I - 0.1001 I\n"
                                              "M' = 0.003 (I - M)\np = 0.5 + 0.4 M/(M + 1e-4)\ninfected: I"));
    EXPECT_THAT(scene.endTime / 4034, AllOf(Gt(2), Lt(8)));
}

TEST(Framing, TheSpanWaitsForAReservoirsOutbreak) {
    const FramePointer frame = frameOf(
        typed("A' = 0.3 A (1 - A/50000) - 1.8e-8 A B\nB' = 1.8e-8 A B - 7e-4 B\nS' = 30 - 6e-9 B S - 4e-5 S\n"
              "I' = 6e-9 B S - 0.4 I\nR' = 0.4 I - 4e-5 R\nA(0) = 1e5; B(0) = 1000; S(0) = 1e6; I(0) = 0; "
              "R(0) = 0\n"
              "infected: B, I"));
    // The early plateau is at 15, and the endemic level is 75.
    EXPECT_GT(measured(*frame, "peak(I)"), 150);
    EXPECT_LT(measured(*frame, "peak_time(I)"), 0.8 * frame->scene.endTime);
}

TEST(Framing, AFarSaddleDoesNotShrinkTheOrbit) {
    const FramePointer frame =
        frameOf(typed("x' = 10 - 0.1 x - 0.01 x y\ny' = 0.01 x y - 0.2 y - y z\nz' = y z - 0.1 z"));
    const Plot plot = plotOfKind(*frame, PanelKind::PhasePlane);
    EXPECT_LT(plot.x.view.width(), 20);
    // The saddle is at y = 40.
    EXPECT_THAT(plot.y.view.high / measured(*frame, "peak(y)"), AllOf(Gt(1), Lt(1.3)));
    EXPECT_LT(plot.y.view.high, 10);
}

TEST(Framing, BranchesThatRunOffSetNoAxis) {
    const FramePointer larvae = frameOf(typed("A' = r F (1 - A - B) - 0.2 A\nF' = 0.1 A - 0.1 F\n"
                                              "B' = 0.9 G (1 - A - B) - 0.2 B\nG' = 0.1 B - 0.11 G\nr = 1"));
    EXPECT_GT(plotOfKind(*larvae, PanelKind::BifurcationDiagram).y.view.low, -1.5);
    Scene strains = typed("U' = U^2/(U + W) + 0.1 W - U (U + W)\nW' = 0.9 W - n W (U + W)\nn = 1.1");
    EXPECT_LT(plotOfKind(*frameOf(strains), PanelKind::Eigenvalues).y.view.high, 20);
}

TEST(Framing, AnAngleIsShownOverAFewTurnsAndItsCentreIsNamed) {
    const FramePointer frame = frameOf(typed("x'' + c x' + sin(x) = 0\nc = 0 in [0, 2]"));
    EXPECT_LT(plotOfKind(*frame, PanelKind::PhasePlane).x.view.width(), 30);
    EXPECT_THAT(frame->banner.headline.render(), HasSubstr("closed orbits"));
    EXPECT_THAT(frameOf(typed("x' = x - 0.5 x y\ny' = 0.25 x y - 0.75 y"))->banner.headline.render(),
                HasSubstr("closed orbits"));
    // The linearisation is a centre here too, but the orbits spiral in.
    EXPECT_THAT(frameOf(typed("x' = y - x^3\ny' = -x - y^3"))->banner.headline.render(),
                testing::Not(HasSubstr("closed orbits")));
}

TEST(Framing, OurOwnStartIsNotOneThatBlowsUp) {
    const std::string harvest = "x' = x (1 - x/100) - 20";
    const FramePointer frame = frameOf(typed(harvest));
    EXPECT_THAT(measured(*frame, "final(x)"), isCloseTo(50 + std::sqrt(500), 0.01));
    EXPECT_TRUE(frame->pictures.at(0).blocks.empty());
    EXPECT_EQ(withDefaultView(typed(harvest + "\nx(0) = 1")).runSettings.selectedOrbit, 0);
}

TEST(Framing, PreyAreNotSusceptibles) {
    EXPECT_TRUE(typed("x' = x (1 - x) - 2 x y\ny' = 2 x y - y z - 0.4 y\nz' = y z - 0.1 z")
                    .model->epidemiology.infected.empty());
    EXPECT_FALSE(typed("S' = S (1 - S) - 2 S I\nI' = 2 S I - 0.4 I").model->epidemiology.infected.empty());
}

TEST(Framing, TheTransmissionRateIsActiveWithoutAnInfectedLine) {
    const Scene scene = withDefaultView(typed(
        "S' = mu - beta S I - mu S\nI' = beta S I - (gamma + mu) I\nmu = 0.04; beta = 0.02; gamma = 0.3"));
    EXPECT_EQ(scene.activeParameter, scene.model->parameterNamed("beta"));
    EXPECT_TRUE(scene.parameterRanges[scene.activeParameter].range.contains(0.34));
}

TEST(Framing, LongTicksShareAPowerOfTen) {
    std::vector<std::string> labels;
    for (const Axis::Tick& tick : Axis{}.ticks({0, 1.6e10}, 4))
        labels.push_back(tick.label.render());
    EXPECT_THAT(labels, testing::ElementsAre("0", "0.5×10¹⁰", "1×10¹⁰", "1.5×10¹⁰"));
}

} // namespace
} // namespace epiphase
