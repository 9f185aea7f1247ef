#include "core/analysis/equilibria/planar_linear_system.h"
#include "core/analysis/portrait/phase_portrait.h"
#include "core/scene/default_view/analysis_layouts.h"
#include "core/scene/panel_kinds.h"
#include "core/view/report/csv.h"
#include "tests/support/frames.h"
#include "tests/support/pictures.h"
#include <sstream>

namespace epiphase {
namespace {

using testing::HasSubstr;

Scene withPanel(const char* text, PanelKind kind) {
    Scene scene = typed(text);
    scene.panels = {defaultPanel(kind)};
    scene.panels[0].x.range = scene.panels[0].y.range = Range{-2, 2};
    return scene;
}

constexpr const char* saddle = "x' = x + 2 y + x^3\ny' = 3 x + 2 y\n-1 <= x <= 1\nx(0) = 0.1; y(0) = 0";

TEST(OwnCurves, AnEquationOrAFormulaIsDrawnWithTheParameters) {
    Scene scene = withPanel("x' = -a x\ny' = -y\na = 1.5", PanelKind::PhasePlane);
    scene.panels[0].ownCurves = {"x^2 + y^2 = a^2", "x/2"};
    const Plot plot = frameOf(scene)->pictures[0].plot.value();
    for (const Point point : curveNamed(plot, "x^2 + y^2 = a^2").paths.at(0))
        EXPECT_NEAR(std::hypot(point.x, point.y), 1.5, 1e-3);
    EXPECT_LT(distanceToCurve(plot, "x/2", {1, 0.5}), 1e-6);
}

TEST(OwnCurves, ABadOneIsNamedAndTheRestIsDrawn) {
    Scene scene = withPanel("x' = -x\ny' = -y\nz' = -z", PanelKind::PhasePlane);
    scene.panels[0].ownCurves = {"y = z", "y = (", "y = 1"};
    const Picture picture = frameOf(scene)->pictures[0];
    ASSERT_EQ(picture.blocks.size(), 2U);
    EXPECT_THAT(picture.blocks[0].text.render(), HasSubstr("“y = z”"));
    EXPECT_LT(distanceToCurve(picture.plot.value(), "y = 1", {0, 1}), 1e-6);
}

TEST(PlotOptions, ArrowDensityScalesBothDirections) {
    Scene scene = withPanel("x' = 1\ny' = x", PanelKind::PhasePlane);
    const auto arrows = [&] {
        return static_cast<double>(frameOf(scene)->pictures[0].plot.value().arrows.size());
    };
    const double usual = arrows();
    scene.panels[0].arrowDensity = 2;
    EXPECT_NEAR(arrows() / usual, 4, 0.6);
}

TEST(PlotOptions, HidingAPartLeavesTheAxes) {
    Scene scene = builtIn("dengue");
    const FramePointer whole = frameOf(scene);
    for (Panel& panel : scene.panels) {
        panel.hidden = {PlotPart::Orbits, PlotPart::Legend, PlotPart::Cursor};
        panel.layers.erase(Layer::Nullclines);
    }
    const FramePointer bare = frameOf(scene);
    for (std::size_t k = 0; k < scene.panels.size(); ++k) {
        if (!whole->pictures[k].plot)
            continue;
        const Plot plot = bare->pictures[k].plot.value();
        EXPECT_EQ(plot.x.view, whole->pictures[k].plot.value().x.view);
        EXPECT_EQ(plot.y.view, whole->pictures[k].plot.value().y.view);
        EXPECT_TRUE(plot.legend.empty());
    }
    EXPECT_THROW(curveNamed(bare->pictures[3].plot.value(), "I_H"), std::out_of_range);
}

TEST(FixedStepLayers, EulerSpiralsOutOfACentre) {
    Scene scene = withPanel("x' = y\ny' = -x\nx(0) = 1; y(0) = 0", PanelKind::PhasePlane);
    scene.endTime = 2;
    scene.panels[0].layers = {Layer::EulerSteps};
    scene.panels[0].stepSize = 0.5;
    const Plot plot = frameOf(scene)->pictures[0].plot.value();
    const auto last =
        std::ranges::find(plot.markers.rbegin(), plot.markers.rend(), Shape::Square, &Marker::shape);
    ASSERT_NE(last, plot.markers.rend());
    EXPECT_THAT(std::hypot(last->at.x, last->at.y), isCloseTo(1.25 * 1.25));
}

TEST(Linearisation, ItsOrbitsAndEigenvectorsAreThoseOfTheJacobian) {
    const Picture picture = frameOf(withPanel(saddle, PanelKind::Linearisation))->pictures[0];
    // The eigenvalues are 4 and −1, with eigenvectors (2, 3) and (1, −1).
    std::string table;
    for (const std::vector<Cell>& row : picture.blocks.at(0).rows)
        for (const Cell& cell : row)
            table += cell.text.render() + "|";
    EXPECT_THAT(table, testing::AllOf(HasSubstr("4|"), HasSubstr("0.667")));
    Matrix jacobian(2, 2);
    jacobian << 1, 2, 3, 2;
    for (const Vector& state : linearOrbitThrough(jacobian, Vector::Unit(2, 0))) {
        const double growing = state[0] + state[1];
        const double decaying = 3 * state[0] - 2 * state[1];
        if (state.norm() < 3) {
            EXPECT_THAT(growing * std::pow(decaying, 4), isCloseTo(81, 1e-6));
        }
    }
}

TEST(TraceAndDeterminant, TheParametersFollowThePoint) {
    const Scene scene = builtIn("linear");
    ASSERT_TRUE(canSetTraceAndDeterminant(*scene.model));
    Scene moved = scene;
    moved.runSettings.parameters = parametersWith(0.5, -1.25, scene);
    EXPECT_THAT(measured(*frameOf(moved), "trace"), isCloseTo(0.5, 1e-3));
    EXPECT_THAT(measured(*frameOf(moved), "determinant"), isCloseTo(-1.25, 1e-3));
    EXPECT_FALSE(canSetTraceAndDeterminant(*builtIn("pendulum").model));
}

TEST(CourseModels, HaveTheirKnownEquilibria) {
    EXPECT_EQ(measured(*frameOf(builtIn("logistic")), "stable_states"), 1);
    const FramePointer prey = frameOf(builtIn("lotka-volterra"));
    EXPECT_EQ(measured(*prey, "equilibria"), 2);
    EXPECT_THAT(prey->banner.headline.render(), HasSubstr("closed orbits"));
}

TEST(AnalysisLayouts, EveryJobThatAppliesDrawsAllItsPanels) {
    for (const char* id : {"dengue", "sir", "pendulum", "logistic"}) {
        for (const std::string& name : jobs.all()) {
            Scene scene = builtIn(id);
            const Job job = jobs.find(name).value();
            if (job == Job::Fit || job == Job::Cycles || !whyUnavailable(job, *scene.model).empty())
                continue;
            scene.stochastic.runs = 5;
            layOutFor(job, scene);
            const FramePointer frame = buildFrame({scene});
            for (const Picture& picture : frame->pictures)
                EXPECT_EQ(picture.status, Picture::Status::Drawn)
                    << id << " " << name << " " << picture.title.render();
        }
    }
}

} // namespace
} // namespace epiphase
