#include "core/scene/panel_kinds.h"
#include "tests/support/frames.h"

namespace epiphase {
namespace {

using testing::HasSubstr;

std::string panelOf(Scene scene) {
    scene.panels = {defaultPanel(PanelKind::Formulas)};
    const FramePointer frame = frameOf(scene);
    std::string lines;
    for (const Block& block : frame->pictures[0].blocks)
        lines += block.text.render() + "\n";
    return lines;
}

TEST(FormulasPanel, GivesPresentValuesOnlyForAStateThatIsThere) {
    EXPECT_THAT(panelOf(builtIn("dengue")), testing::AllOf(HasSubstr("= 3.85\n"), HasSubstr("= 0.04624\n")));
    const std::string below = panelOf(builtIn("dengue", {{"b", 0.2}}));
    EXPECT_THAT(below, HasSubstr("outside the region"));
    EXPECT_THAT(below, HasSubstr("(R0 − 1)"));
    EXPECT_THAT(below, testing::Not(HasSubstr("= -")));
}

TEST(FormulasPanel, ChangesItsFormulasWhenTheVectorsDieOut) {
    Scene scene = typed("I' = a (1 - I) V - g I\nM' = r M (1 - M) - m M - c M I\nV' = c M I - m V\n"
                        "a = 2; c = 1; g = 0.2; r = 1; m = 0.3\nM(0) = 0.5\ninfected: I, V");
    EXPECT_THAT(panelOf(scene), HasSubstr("M = (r − m)/r = 0.7\n"));
    scene.setParameter(scene.model->parameterNamed("r"), 0.1);
    EXPECT_THAT(panelOf(scene), HasSubstr("I = M = V = 0\n"));
}

TEST(FormulasPanel, HasTheThresholdAndTheDiseaseFreeStateOfEveryPreset) {
    int presets = 0;
    for (const About& about : catalogue()) {
        const ModelPointer model = builtIn(about.id).model;
        if (!whyUnavailable(PanelKind::Formulas, *model).empty())
            continue;
        for (const Preset& preset : presetsOf(about)) {
            ++presets;
            const std::string lines = panelOf(builtIn(about.id, {}, preset.id));
            EXPECT_THAT(lines, HasSubstr("Disease-free ")) << about.id << " " << preset.id;
            EXPECT_THAT(lines, testing::Not(HasSubstr("agrees"))) << about.id << " " << preset.id;
        }
    }
    EXPECT_GT(presets, 10);
}

} // namespace
} // namespace epiphase
