#include "core/analysis/global/ensemble.h"
#include "core/view/frames/gestures.h"
#include "tests/support/dengue.h"
#include "tests/support/frames.h"
#include "tests/support/pictures.h"

namespace epiphase {
namespace {

using testing::HasSubstr;

TEST(Frame, NullclinesCrossAtTheEndemicStateInBothProjections) {
    const Scene scene = builtIn("dengue");
    const Values endemic = DengueForms(scene).endemic();
    const FramePointer frame = frameOf(scene);
    for (int panel = 0; panel < 2; ++panel) {
        const Plot& plot = frame->pictures[panel].plot.value();
        for (const int variable : {panel, panel + 1})
            EXPECT_LT(distanceToCurve(plot, scene.model->symbols.quantities[variable] + "' = 0",
                                      {endemic[panel], endemic[panel + 1]}),
                      1e-3);
        EXPECT_THAT(frame->pictures[panel].note.render(), HasSubstr("at quasi-steady state"));
    }
    EXPECT_LT(distanceToCurve(*frame->pictures[0].plot, "I_H' = 0", {0.7, 0}), 1e-9);
}

TEST(Frame, ASlowHiddenCompartmentDoesNotSwampThePopulation) {
    const Scene scene =
        typed("S' = 0.5 - f - mu S\nI' = f - (0.2 + mu) I\nR' = 0.2 I - mu R\nf = 0.6 S I/(S + I + R)\n"
              "mu = 5e-5\nS(0) = 9990; I(0) = 10; R(0) = 0\ninfected: I");
    const FramePointer frame = frameOf(scene);
    const Plot& plot = frame->pictures[0].plot.value();
    EXPECT_THAT(frame->pictures[0].note.render(), HasSubstr("total population held fixed"));
    // The outbreak peaks at S = N/R0.
    EXPECT_LT(distanceToCurve(plot, "I' = 0", {1e4 * 0.20005 / 0.6, 2500}), 1e-3);
    EXPECT_THAT(initialConditionAt(scene, plot, {6000, 1000}, std::nullopt).values[2].value(),
                isCloseTo(3000, 0.01));
}

TEST(Frame, BasinsAreSplitByTheSeparatrix) {
    // By symmetry the separatrix is the diagonal.
    const Scene scene = builtIn("competition", {{"a", 2}, {"c", 2}, {"s", 1}});
    const Basins basins =
        findBasins({scene.problem(), {{0, 1}, {.view = {0, 1.2}}, {.view = {0, 1.2}}}, scene.endTime}, {});
    ASSERT_EQ(basins.basins.size(), 2U);
    for (const Basins::Basin& basin : basins.basins)
        ASSERT_THAT(basin.polygons, testing::Contains(testing::SizeIs(testing::Gt(2U))));
    for (int k = 0; k < 2; ++k)
        for (const Path& polygon : basins.basins[k].polygons)
            for (const Point point : polygon)
                ASSERT_GT(k == 0 ? point.y - point.x : point.x - point.y, -0.01);
}

TEST(Frame, TheCloudFlowsToTheEndemicState) {
    const Scene scene = builtIn("dengue");
    const Cloud cloud =
        flowCloud({scene.problem(), {{0, 1}, {.view = {0, 1}}, {.view = {0, 0.3}}}, scene.endTime}, {});
    ASSERT_EQ(cloud.at(400).size(), 1000U);
    for (const Point point : cloud.at(400))
        ASSERT_NEAR(point.x, DengueForms(scene).endemic()[0], 2e-3);
}

} // namespace
} // namespace epiphase
