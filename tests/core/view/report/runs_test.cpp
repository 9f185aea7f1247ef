#include "core/language/expression/parser.h"
#include "core/scene/panel_kinds.h"
#include "tests/support/frames.h"
#include "tests/support/pictures.h"

namespace epiphase {
namespace {

using testing::ElementsAre;

std::vector<std::string> legendOf(const Picture& picture) {
    std::vector<std::string> names;
    for (const LegendEntry& key : picture.plot.value().legend)
        if (key.isRun)
            names.push_back(key.name.render());
    return names;
}

TEST(Runs, EachHasItsColourAndALegendEntryWithWhatDiffersAndItsR0) {
    Scene scene = builtIn("dengue");
    scene.compare({{0, 0.3}, {0, 0.5}, {0, 0.7}});
    const FramePointer frame = frameOf(scene);
    EXPECT_THAT(legendOf(frame->pictures[3]),
                ElementsAre("b = 0.3  (R0 = 0.707)", "b = 0.5  (R0 = 1.96)", "b = 0.7  (R0 = 3.85)"));
    EXPECT_THAT(legendOf(frame->pictures[0]), testing::IsEmpty());
    const Plot plot = frame->pictures[3].plot.value();
    EXPECT_NE(curveNamed(plot, "I_H, b = 0.3").pen.colorRole, curveNamed(plot, "I_H, b = 0.5").pen.colorRole);
    EXPECT_NEAR(curveNamed(plot, "I_H, b = 0.7").paths.back().back().y, 0.0462, 1e-3);
}

TEST(Runs, ASmallDifferenceInInitialConditionsShowsInTheLegend) {
    Scene scene = withDefaultView(typed("x' = -k x\nk = 1\nx(0) = 1\nt in [0, 1]"));
    scene.panels = {defaultPanel(PanelKind::TimeSeries)};
    scene.togglePin();
    scene.setSelectedInitialCondition({{1.00001}});
    EXPECT_THAT(legendOf(frameOf(scene)->pictures[0]), ElementsAre("x(0) = 1", "x(0) = 1.00001"));
}

TEST(Runs, EightCanBePinnedAndAnEditKeepsThemApart) {
    Scene scene = typed("x' = -k x\nk = 8");
    std::vector<std::pair<int, double>> values;
    for (const double value : parseValues("1, 2, 3, 4, 5, 6, 7, 8"))
        values.emplace_back(0, value);
    scene.compare(values);
    EXPECT_THAT(carryOver(scene, buildModel("x' = -k x\nk = 9")).pinned(2).runSettings.parameters,
                ElementsAre(3));
    scene.setParameter(0, 9);
    EXPECT_THAT(refusal([&] { scene.togglePin(); }), testing::HasSubstr("At most 8"));
}

TEST(Runs, ValuesAreListedWithEitherDecimalMark) {
    for (const char* list : {"0.5, 0.25", "0.5,0.25", "0,5; 0,25;", "0,5, 1/4"})
        EXPECT_THAT(parseValues(list), ElementsAre(0.5, 0.25)) << list;
}

} // namespace
} // namespace epiphase
