#include "core/scene/panel_kinds.h"
#include "core/view/report/csv.h"
#include "tests/support/frames.h"
#include <sstream>

namespace epiphase {
namespace {

using testing::HasSubstr;
using testing::Not;

std::string wordsOf(const Picture& picture) {
    std::string words = picture.note.render();
    for (const Block& block : picture.blocks) {
        words += block.text.render() + "\n";
        for (const std::vector<Cell>& row : block.rows)
            for (const Cell& cell : row)
                words += cell.text.render() + "\n";
    }
    const Plot plot = picture.plot.value_or(Plot{});
    for (const Marker& marker : plot.markers)
        words += marker.label.render() + " " + marker.name.render() + "\n";
    for (const LegendEntry& entry : plot.legend)
        words += entry.name.render() + "\n";
    for (const Curve& curve : plot.curves)
        words += curve.paths.empty() ? "" : curve.name.render() + "\n";
    for (const Text& finding : plot.findings)
        words += finding.render() + "\n";
    return words;
}

TEST(HiddenAnswers, NoKindOfPanelTellsStabilityOrR0) {
    for (const char* id : {"sis", "dengue", "liu-levin-iwasa"}) {
        for (const std::string& kind : panelIds.all()) {
            Scene scene = builtIn(id);
            scene.hidesAnswers = true;
            scene.stochastic.runs = 5;
            scene.panels = {suitablePanel(panelIds.find(kind).value(), *scene.model, 0)};
            const FramePointer frame = buildFrame({scene});
            const Picture& picture = frame->pictures[0];
            EXPECT_EQ(frame->banner.value.render(), "");
            if (picture.status != Picture::Status::Drawn)
                continue;
            for (const char* answer : {"stable", "saddle", "Hopf", "transcritical", "R0 ="})
                EXPECT_THAT(wordsOf(picture), Not(HasSubstr(answer))) << id << " " << kind;
            for (const Marker& marker : picture.plot.value_or(Plot{}).markers)
                EXPECT_GT(marker.shape, Shape::NonHyperbolic) << id << " " << kind;
        }
    }
}

TEST(HiddenAnswers, TheAxesStayAndTheSlidersLoseTheirMarks) {
    Scene scene = builtIn("dengue");
    const FramePointer shown = frameOf(scene);
    scene.hidesAnswers = true;
    const FramePointer hidden = buildFrame({scene});
    for (const std::size_t k : {0U, 3U}) {
        EXPECT_EQ(hidden->pictures[k].plot.value().x.view, shown->pictures[k].plot.value().x.view);
        EXPECT_EQ(hidden->pictures[k].plot.value().y.view, shown->pictures[k].plot.value().y.view);
    }
    for (const SliderMarks& slider : hidden->sliders)
        EXPECT_TRUE(slider.marks.empty() && slider.stretches.empty());
    // A lesson's goal is still judged.
    EXPECT_THAT(measured(*hidden, "threshold(b)"), isCloseTo(measured(*shown, "threshold(b)")));
    EXPECT_EQ(measured(*hidden, "R0"), measured(*shown, "R0"));
}

} // namespace
} // namespace epiphase
