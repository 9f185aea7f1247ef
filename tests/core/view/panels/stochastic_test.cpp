#include "core/scene/files/document.h"
#include "core/scene/panel_kinds.h"
#include "core/scene/sampling_setup.h"
#include "tests/support/frames.h"
#include "tests/support/pictures.h"
#include "tests/support/stochastic.h"

namespace epiphase {
namespace {

using testing::HasSubstr;

Scene showing(Scene scene, const char* kind, std::optional<Layer> layer = {}) {
    scene.panels = {suitablePanel(panelIds.find(kind).value(), *scene.model)};
    if (layer)
        scene.panels[0].layers = {*layer};
    return scene;
}

std::string wordsIn(const Picture& picture) {
    std::string words;
    for (const Block& block : picture.blocks)
        words += block.text.render();
    return words;
}

TEST(StochasticPanel, SetsTheShareThatDiesOutBesideTheTheory) {
    const FramePointer frame = frameOf(showing(typedUntil(closedSir(300), 150), "chance"));
    const Picture& picture = frame->pictures[0];
    EXPECT_THAT(picture.note.render(), HasSubstr("of 200 runs die out early; theory 40"));
    EXPECT_NEAR(measured(*frame, "died_early"), 0.4, 0.11);
    EXPECT_THAT(measured(*frame, "minor_chance"), isCloseTo(0.4));
    EXPECT_EQ(measured(*frame, "extinct"), 1);
    for (const char* name : {"deterministic", "median", "run 1"})
        EXPECT_FALSE(curveNamed(picture.plot.value(), name).paths.empty()) << name;
}

TEST(StochasticPanel, SaysThatDengueFadesOutBetweenWavesAndThatItLeaps) {
    Scene scene = showing(builtIn("dengue", {}, "realistic"), "chance");
    scene.stochastic.runs = 8;
    const FramePointer frame = frameOf(scene);
    EXPECT_THAT(frame->pictures[0].note.render(), HasSubstr("tau-leaping"));
    EXPECT_THAT(wordsIn(frame->pictures[0]), HasSubstr("of the outbreaks fade out later"));
    EXPECT_EQ(measured(*frame, "extinct"), 1);
}

TEST(StochasticPanel, GivesNoTheoryForALargeOutbreakBelowTheThreshold) {
    EXPECT_THAT(frameOf(showing(builtIn("sis-vaccination"), "chance"))->pictures[0].note.render(),
                testing::EndsWith("runs die out early"));
}

TEST(StochasticPanel, AsksForThePopulationOfAModelInFractions) {
    Scene scene = showing(
        typedUntil("S' = -S I\nI' = S I - 0.5 I\nS(0) = 0.9999; I(0) = 0.0001\ninfected: I", 60), "chance");
    EXPECT_THAT(panelRefusal(scene), HasSubstr("Give the population"));
    scene.stochastic.population = 500;
    EXPECT_THAT(wordsIn(frameOf(scene)->pictures[0]), HasSubstr("rounded to integers: 1 in I"));
}

TEST(StochasticPanel, TheHistogramIsBimodal) {
    const FramePointer frame = frameOf(showing(typedUntil(closedSir(1000), 200), "final-sizes"));
    double few = 0;
    double many = 0;
    for (const Marker& bar : frame->pictures[0].plot.value().markers) {
        few += bar.at.x < 100 ? bar.at.y : 0;
        many += bar.at.x > 750 ? bar.at.y : 0;
    }
    EXPECT_NEAR(few, 100 * measured(*frame, "died_early"), 1e-9);
    EXPECT_NEAR(few + many, 100, 1e-9);
}

TEST(StochasticPanel, RunsLieOnThePhasePlane) {
    const FramePointer frame =
        frameOf(showing(typedUntil(closedSir(300, 10), 100), "phase", Layer::StochasticRuns));
    EXPECT_LT(distanceToCurve(frame->pictures[0].plot.value(), "run 1", {290, 10}), 1e-9);
}

TEST(StochasticPanel, TheBifurcationDiagramShowsTheProbabilityOfAnOutbreak) {
    const FramePointer frame = frameOf(showing(builtIn("dengue"), "bifurcation", Layer::OutbreakProbability));
    const Plot& plot = frame->pictures[0].plot.value();
    const char* name = "probability of a major outbreak";
    EXPECT_LT(distanceToCurve(plot, name, {0.35, 0}), 1e-9);
    const double probability = 1 - (1 + 2.1) / (2.1 * (1 + 0.28 / 0.1528));
    EXPECT_LT(distanceToCurve(plot, name, {0.7, curveNamed(plot, name).gain * probability}), 1e-3);
}

TEST(StochasticPanel, EverySeedThatCanBeChosenReopens) {
    Scene scene = builtIn("sir");
    for (const int seed : {0, 20240101, maxSeed}) {
        scene.setStochastic({.seed = seed});
        EXPECT_EQ(readDocument(writeDocument(scene)).stochastic.seed, seed);
    }
}

TEST(StochasticPanel, TheSeedIsSavedSoTheRunsComeBack) {
    Scene scene = showing(builtIn("dengue"), "chance");
    scene.setStochastic({.seed = 77, .runs = 30, .population = 400, .vectorsPerHost = 2});
    startWithOneCase(scene);
    const Scene reopened = readDocument(writeDocument(scene));
    EXPECT_EQ(reopened.stochastic, scene.stochastic);
    EXPECT_EQ(StochasticProblem(reopened.stochasticInput()).start, (Values{399, 1, 0, 1}));
    EXPECT_EQ(finalCountsOf(reopened, 0, 30), finalCountsOf(scene, 0, 30));
}

} // namespace
} // namespace epiphase
