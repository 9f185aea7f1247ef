#include "core/analysis/portrait/phase_portrait.h"
#include "core/language/expression/calculus.h"
#include "core/scene/files/catalogue.h"
#include "core/scene/panel_kinds.h"
#include "core/view/frames/gestures.h"
#include "tests/support/frames.h"

namespace epiphase {
namespace {

FramePointer chartFrame(Scene scene) {
    scene.panels = {defaultPanel(PanelKind::Compartments)};
    return frameOf(scene);
}

std::vector<std::string> arrowsOf(const Model& model) {
    const Compartments& compartments = model.epidemiology.compartments;
    const auto name = [&](std::optional<int> box) {
        return box ? model.symbols.quantities[compartments.boxes[*box].quantity] : "";
    };
    std::vector<std::string> arrows;
    for (const Compartments::Arrow& arrow : compartments.arrows) {
        arrows.push_back(name(arrow.from) + ">" + name(arrow.to));
        for (const int cause : arrow.causes)
            arrows.back() += " by " + name(cause);
    }
    return arrows;
}

TEST(Compartments, DengueInThreeVariablesHasFiveBoxesInTwoRows) {
    const Scene scene = builtIn("dengue");
    EXPECT_THAT(arrowsOf(*scene.model),
                testing::UnorderedElementsAre(">S_H", "S_H>I_H by I_V", "I_H>R_H", "S_H>", "I_H>", "R_H>",
                                              ">S_V", "S_V>I_V by I_H", "S_V>", "I_V>"));
    std::vector<Point> centres;
    const FlowChart chart = chartFrame(scene)->pictures[0].plot.value().chart.value();
    for (const FlowChart::Box& box : chart.boxes)
        centres.push_back(box.centre);
    EXPECT_THAT(centres,
                testing::ElementsAre(Point{0, 0}, Point{1, 0}, Point{2, 0}, Point{0, -1}, Point{1, -1}));
    EXPECT_EQ(std::ranges::count_if(chart.flows, &FlowChart::Line::highlighted), 2);
}

TEST(Compartments, WhatFlowsInAndOutOfEachBoxIsItsRate) {
    int models = 0;
    for (const About& about : catalogue()) {
        const PhasePortrait analysis(builtIn(about.id), {});
        const Model& model = *analysis.setup.model;
        const Compartments& compartments = model.epidemiology.compartments;
        if (compartments.boxes.empty())
            continue;
        ++models;
        const double time = analysis.setup.endTime / 10;
        const Values state = analysis.orbits[0].stateAt(time);
        Evaluator flows(compartments.rates, analysis.setup.runSettings.parameters);
        Graph graph = model.graph;
        std::vector<NodeId> derivatives;
        for (const std::string& name : model.symbols.quantities)
            derivatives.push_back(lieDerivative(graph, model.symbols.named.at(name), model.dynamics.rates));
        const Program program(graph, derivatives, model.size());
        Evaluator rates(program, analysis.setup.runSettings.parameters);
        flows.run(state.data(), time);
        rates.run(state.data(), time);
        for (int box = 0; box < std::ssize(compartments.boxes); ++box) {
            double net = 0;
            double size = 0;
            for (int k = 0; k < flows.size(); ++k) {
                net += (compartments.arrows[k].to == box ? flows[k] : 0) -
                       (compartments.arrows[k].from == box ? flows[k] : 0);
                size += std::abs(flows[k]);
            }
            EXPECT_NEAR(net, rates[compartments.boxes[box].quantity], 1e-12 * size) << about.id << " " << box;
        }
    }
    EXPECT_GT(models, 10);
}

TEST(Compartments, NoArrowRunsThroughAnotherBox) {
    const FlowChart chart =
        chartFrame(typed("S' = mu + w R - b S (I + A) - (v + mu) S\nV' = v S - e V I - mu V\nE' = b S (I + "
                         "A) + e V I - (s + mu) E\n"
                         "I' = p s E - (g + h + mu) I\nA' = (1 - p) s E - (g + mu) A\nH' = h I - (k + mu) "
                         "H\nR' = g I + g A + k H - (w + mu) R\np = 0.5\ninfected: I"))
            ->pictures[0]
            .plot.value()
            .chart.value();
    ASSERT_EQ(chart.boxes.size(), 7U);
    ASSERT_GT(chart.flows.size(), 10U);
    ASSERT_GT(std::min(chart.boxSize.x, chart.boxSize.y), 0);
    for (const FlowChart::Line& flow : chart.flows) {
        for (const FlowChart::Box& box : chart.boxes) {
            const auto isInside = [&](Point point) {
                return std::abs(point.x - box.centre.x) < chart.boxSize.x / 2 &&
                       std::abs(point.y - box.centre.y) < chart.boxSize.y / 2;
            };
            EXPECT_TRUE(isInside(flow.path.front()) || isInside(flow.path.back()) ||
                        std::ranges::none_of(flow.path, isInside))
                << flow.label.render();
        }
    }
}

TEST(Compartments, BoxesFillWithTheMoment) {
    const Moment moment = momentIn(*chartFrame(builtIn("dengue")), 0, 20, false);
    EXPECT_NEAR(moment.fills.at(1), 0.1289039845, 1e-6);
    EXPECT_NEAR(moment.fills[3] + moment.fills[4], 1, 1e-12);
}

TEST(Compartments, TermsThatKeepFractionsWholeAreNotDrawnAsPeopleWhoMove) {
    EXPECT_THAT(arrowsOf(*builtIn("sir-varying").model),
                testing::AllOf(testing::Contains("s>i by i"),
                               testing::Not(testing::Contains(testing::StartsWith("r>")))));
}

} // namespace
} // namespace epiphase
