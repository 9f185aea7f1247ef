#include "core/scene/scene.h"

#include "core/model/source_with_values.h"
#include "core/scene/panel_kinds.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(Model, LimitsRefuseAndRangesWiden) {
    Scene scene = typed("x' = -mu x\nmu = 0.5 in [0.1, 1]\nmu > 0");
    scene.setParameter(0, 3);
    EXPECT_EQ(scene.parameterRanges[0].range, (Range{0.1, 3}));
    EXPECT_THAT(refusal([&] { scene.setParameter(0, 0); }), HasSubstr("mu > 0"));
    EXPECT_EQ(scene.runSettings.parameters[0], 3);
}

TEST(Model, InitialConditionsFollowTheirParameters) {
    Scene scene = typed("S' = -S\nS(0) = N - 1\nN = 100");
    scene.setParameter(0, 50);
    EXPECT_THAT(scene.stateOf(scene.runSettings.orbits[0]), ElementsAre(49));
}

TEST(Model, AnEditKeepsTheUsersChoicesUnlessItOverrulesThem) {
    Scene scene = typed("x' = a - b x\na = 1\nb = 2\nx(0) = 1");
    scene.setParameters({5, 7});
    scene.runSettings.orbits.push_back({{3.0}});
    scene.panels = {defaultPanel(PanelKind::TimeSeries)};
    scene.panels[0].y.range = Range{1, 2};
    const Scene edited = carryOver(scene, buildModel("y' = c\nx' = a - b x\nc = 4\na = 5\nb = 3\nx(0) = 1"));
    EXPECT_THAT(edited.runSettings.parameters, ElementsAre(4, 5, 3));
    EXPECT_EQ(edited.stateOf(edited.runSettings.orbits[1])[1], 3);
    EXPECT_EQ(edited.panels, scene.panels);
}

TEST(Scene, AValueWhoseLineIsDeletedIsNotWrittenBack) {
    Scene scene = typed("x' = -r x");
    scene.setParameter(0, 1.5);
    for (const char* text : {"x' = -r x\n", "x' = -r x(t - 1)\n"}) {
        const Scene edited = carryOver(scene, buildModel(text));
        EXPECT_EQ(sourceWithValues(*edited.model, edited.runSettings.parameters), text);
    }
    EXPECT_THAT(carryOver(scene, buildModel("x' = 1 - r x\nr = 1.5")).runSettings.parameters,
                testing::ElementsAre(1.5));
}

} // namespace
} // namespace epiphase
