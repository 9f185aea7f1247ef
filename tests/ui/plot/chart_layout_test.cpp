#include "core/scene/panel_kinds.h"
#include "tests/support/frames.h"
#include "ui/plot/chart_layout.h"
#include <QPainterPath>

namespace epiphase {
namespace {

void expectNoOverlaps(Scene scene, const std::string& name) {
    scene.panels = {defaultPanel(PanelKind::Compartments)};
    const FramePointer frame = checked(buildFrame({withDefaultView(scene), {{700, 420}}}));
    const Plot plot = frame->pictures[0].plot.value();
    const FlowChart chart = plot.chart.value();
    const QRectF area(0, 0, chart.room.x, chart.room.y);
    const ChartLayout layout = layOutChart(chart, transformOnto(plot, area), area, {});
    EXPECT_FALSE(chart.flows.empty()) << name;
    EXPECT_EQ(layout.boxes.size(), chart.boxes.size()) << name;
    EXPECT_FALSE(layout.flows.empty()) << name;
    EXPECT_EQ(layout.labels.size(), chart.flows.size()) << name;
    std::vector<QRectF> taken = layout.boxes;
    for (const ChartLayout::Label& label : layout.labels)
        taken.push_back(label.box);
    for (const QRectF& box : taken) {
        EXPECT_TRUE(area.contains(box)) << name;
        EXPECT_EQ(std::ranges::count_if(taken, [&](const QRectF& other) { return other.intersects(box); }), 1)
            << name;
        for (const QPolygonF& line : layout.flows) {
            QPainterPath path;
            path.addPolygon(line);
            EXPECT_FALSE(QPainterPathStroker().createStroke(path).intersects(box)) << name;
        }
    }
}

TEST(ChartLayout, EveryArrowOfEveryModelHasItsLabelAndNothingOverlaps) {
    int models = 0;
    for (const About& about : catalogue()) {
        const Scene scene = builtIn(about.id);
        if (scene.model->epidemiology.compartments.boxes.empty())
            continue;
        expectNoOverlaps(scene, about.id);
        ++models;
    }
    EXPECT_GT(models, 10);
}

TEST(ChartLayout, NorInATangleOfTwelveBoxes) {
    expectNoOverlaps(
        typed("S' = L - f S - (v + m) S + w R\nV' = v S - e f V - m V\nE' = f S + e f V - (k + q + m) E\n"
              "Q' = q E - (j + m) Q\nA' = (1 - p) k E - (a + m) A\nI' = p k E - (g + h + m) I\n"
              "H' = h I + j Q - (r + d + m) H\nR' = a A + g I + r H - (w + m) R\nD' = d H\n"
              "X' = B - c X I - u X\nY' = c X I - (n + u) Y\nZ' = n Y - u Z\nf = b Z\ninfected: E, Q, A, I, "
              "H, Y, Z"),
        "tangle");
}

} // namespace
} // namespace epiphase
