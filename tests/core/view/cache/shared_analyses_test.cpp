#include "core/view/cache/shared_analyses.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

const std::string twoWells = "x' = a x - x^3\ny' = -b y\na = 1; b = 1\nx(0) = 1; y(0) = 1";

Scene withNewOrbit(Scene scene, InitialCondition condition) {
    scene.runSettings.selectedOrbit = static_cast<int>(scene.runSettings.orbits.size());
    scene.runSettings.orbits.push_back(std::move(condition));
    return scene;
}

TEST(DiagramInput, StaysWhileItsOwnParameterMovesAndChangesWithAnyOther) {
    const Scene scene = typed(twoWells);
    Scene moved = scene;
    moved.setParameter(0, 0.5);
    EXPECT_TRUE(diagramInputOf(moved, 0) == diagramInputOf(scene, 0));
    EXPECT_FALSE(diagramInputOf(moved, 1) == diagramInputOf(scene, 1));
}

TEST(DiagramInput, FollowsANewOrbitOnlyIfTheSearchBoxMustGrow) {
    const Scene scene = typed(twoWells);
    EXPECT_TRUE(diagramInputOf(withNewOrbit(scene, {{2, -3}}), 0) == diagramInputOf(scene, 0));
    const DiagramInput far = diagramInputOf(withNewOrbit(scene, {{500, 1}}), 0);
    EXPECT_TRUE(System(far.problem).box()[0].contains(500));
}

TEST(DiagramInput, FollowsTheConservedQuantityOfTheSelectedOrbit) {
    const Scene scene = typed("S' = g I - b S I\nI' = b S I - g I\nb = 2; g = 1\nS(0) = 0.9; I(0) = 0.1");
    EXPECT_EQ(diagramInputOf(withNewOrbit(scene, {{0.5, 0.25}}), 0).problem.initialState(),
              (Values{0.5, 0.25}));
}

TEST(AnalysisCache, RunsAnAnalysisOnceForEachInput) {
    ImmediateAnalyses source({});
    Scene scene = typed(twoWells);
    const auto first = askDiagram(source, scene, 0).value;
    ASSERT_TRUE(first);
    EXPECT_EQ(askDiagram(source, scene, 0).value, first);
    scene.setParameter(1, 0.5);
    const auto second = askDiagram(source, scene, 0).value;
    ASSERT_TRUE(second);
    EXPECT_NE(second, first);
}

} // namespace
} // namespace epiphase
