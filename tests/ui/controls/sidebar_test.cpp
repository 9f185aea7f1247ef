#include "ui/controls/sidebar.h"

#include "core/scene/panel_kinds.h"
#include "core/scene/sampling_setup.h"
#include "tests/support/dengue.h"
#include "tests/support/pictures.h"
#include "tests/ui/window_fixture.h"
#include "ui/controls/array_grid.h"
#include <QClipboard>
#include <QComboBox>
#include <QToolButton>

namespace epiphase {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using SidebarTest = WindowTest;

TEST_F(SidebarTest, DraggingAcrossTheThresholdRedrawsEveryPanelOnStillAxes) {
    EXPECT_THAT(banner(), AllOf(HasSubstr("3.85"), HasSubstr("Endemic"), HasSubstr("1.96")));
    auto& slider = find<ParameterSlider>("b");
    const Range view = plot(0).y.view;
    drag(slider, pointOn(slider, 0.7), pointOn(slider, 0.2), 9, [&] {
        ASSERT_TRUE(waitUntil([&] { return isPainted(); }));
        const DengueForms forms(session.scene());
        EXPECT_EQ(plot(0).y.view, view);
        EXPECT_THAT(banner(), HasSubstr(forms.r0 > 1 ? "Endemic" : "dies out"));
        EXPECT_EQ(markerNamed(plot(4), "E_1").at.x, session.scene().runSettings.parameters[0]);
        EXPECT_EQ(markerNamed(plot(2), "E_1").at.x > 0, forms.r0 > 1);
        if (forms.r0 > 1) {
            EXPECT_THAT(markerNamed(plot(0), "E_2").at.y, isCloseTo(forms.endemic()[1]));
            EXPECT_LT(distanceToCurve(plot(4), "stable",
                                      {session.scene().runSettings.parameters[0], forms.endemic()[1]}),
                      2e-4);
        }
    });
    ASSERT_TRUE(settle());
    EXPECT_NEAR(session.scene().runSettings.parameters[0], 0.2, 0.002);
    EXPECT_THAT(banner(), AllOf(HasSubstr("dies out"), HasSubstr("downward at b = 0.356838")));
    EXPECT_LT(curveNamed(plot(3), "I_H").paths.back().back().y, 1e-6);
    EXPECT_EQ(session.history().count(), 1);
}

TEST_F(SidebarTest, AMatrixIsEditedInItsHeatMapAndFromTheClipboard) {
    session.open(builtIn("seir-by-age"));
    ASSERT_TRUE(settle());
    EXPECT_EQ(childrenOf<ParameterSlider>(find<Sidebar>()).size(), 5);
    const double before = session.frame()->r0.value();
    auto& grid = find<ArrayGrid>("C");
    click(grid, grid.rectOf(1).center());
    press(grid, Qt::Key_Left);
    type("C_1_1", "20");
    ASSERT_TRUE(settle());
    EXPECT_EQ(parameter(session.scene(), "C[1,1]"), 20);
    EXPECT_GT(session.frame()->r0.value(), before);

    QGuiApplication::clipboard()->setText(QString("2\t2\t2\t2\t2\n").repeated(5));
    press(grid, Qt::Key_V, Qt::ControlModifier);
    ASSERT_TRUE(settle());
    EXPECT_THAT(session.frame()->r0.value(), isCloseTo(0.04 * 10 / 0.25));
    QGuiApplication::clipboard()->setText("1\t2\n3\t4");
    find<QToolButton>("paste array").click();
    EXPECT_THAT(message(), HasSubstr("5 × 5 are needed"));
    session.undo();
    EXPECT_EQ(parameter(session.scene(), "C[1,1]"), 20);
}

TEST_F(SidebarTest, AClickOnTheMarkSetsTheThresholdExactly) {
    auto& slider = find<ParameterSlider>("mu_V");
    click(slider, pointOn(slider, 0.49) + QPointF(2, 0));
    ASSERT_TRUE(settle());
    EXPECT_THAT(parameter(session.scene(), "mu_V"), isCloseTo(0.4904186693063, 1e-12));
    EXPECT_THAT(banner(), HasSubstr("At the threshold"));
    EXPECT_EQ(plot(4).subjects[0], session.scene().model->parameterNamed("mu_V"));
}

TEST_F(SidebarTest, SlidersWorkByKeyboardAndReset) {
    auto& slider = find<ParameterSlider>("b");
    press(slider, Qt::Key_Left);
    press(slider, Qt::Key_Left, Qt::ControlModifier);
    EXPECT_EQ(session.scene().runSettings.parameters[0], 0.59);
    press(slider, Qt::Key_T);
    EXPECT_THAT(session.scene().runSettings.parameters[0], isCloseTo(0.3568379650953, 1e-12));
    press(slider, Qt::Key_Delete);
    EXPECT_EQ(session.scene().runSettings.parameters[0], 0.7);
}

TEST_F(SidebarTest, TheArrowKeysStopAtTheThresholdAndGoOn) {
    auto& slider = find<ParameterSlider>("b");
    for (int presses = 0; presses < 4; ++presses)
        press(slider, Qt::Key_Left, Qt::ControlModifier);
    ASSERT_TRUE(settle());
    EXPECT_THAT(banner(), HasSubstr("At the threshold"));
    press(slider, Qt::Key_Left);
    EXPECT_EQ(session.scene().runSettings.parameters[0], 0.347);
}

TEST_F(SidebarTest, TypedValuesAreReadOrRefusedWithoutLoss) {
    type("b", "1,5");
    EXPECT_EQ(session.scene().runSettings.parameters[0], 1.5);
    EXPECT_EQ(session.scene().parameterRanges[0].range.high, 1.5);
    type("mu_V", "-1");
    EXPECT_THAT(message(), HasSubstr("mu_V > 0"));
    EXPECT_EQ(find<QLineEdit>("mu_V").text(), "-1");
    EXPECT_EQ(parameter(session.scene(), "mu_V"), 0.25);
    type("start I_H", "0.3");
    EXPECT_THAT(message(), HasSubstr("outside the region"));
    type("start S_H", "1/2");
    EXPECT_THAT(session.scene().stateOf(session.scene().selectedInitialCondition()),
                testing::ElementsAre(0.5, 0.3, 0));
}

TEST_F(SidebarTest, TheThresholdsMarkShowsThroughTheHandle) {
    auto& slider = find<ParameterSlider>("b");
    press(slider, Qt::Key_T);
    ASSERT_TRUE(settle());
    EXPECT_LT(qGray(slider.grab().toImage().pixel(pointOn(slider, 0.35684).toPoint() - QPoint(0, 1))), 110);
}

TEST_F(SidebarTest, APresetsNoteGoesWithItsValuesAndTheSlidersStayPut) {
    session.choosePreset("dies-out");
    ASSERT_TRUE(settle());
    const QPoint before = find<ParameterSlider>("b").mapTo(&window, QPoint());
    EXPECT_THAT(find<TextView>("note").accessibleName().toStdString(), HasSubstr("too few bites"));
    type("b", "0.9");
    ASSERT_TRUE(settle());
    EXPECT_THAT(find<TextView>("note").accessibleName().toStdString(), HasSubstr("Changed"));
    EXPECT_EQ(find<ParameterSlider>("b").mapTo(&window, QPoint()), before);
}

TEST_F(SidebarTest, TheDiagramIsOneClickAway) {
    const std::vector<Panel> before = session.scene().panels;
    auto& button = find<QToolButton>("show compartments");
    button.click();
    ASSERT_TRUE(settle());
    EXPECT_EQ(plot(static_cast<int>(before.size())).chart.value().boxes.size(), 5U);
    EXPECT_TRUE(button.isChecked());
    button.click();
    EXPECT_EQ(session.scene().panels, before);
    EXPECT_FALSE(button.isChecked());
    session.open(withDefaultView(Scene(buildModel("x' = y; y' = -x"))));
    EXPECT_TRUE(button.isHidden());
}

TEST_F(SidebarTest, StochasticSimulationAsksForAPopulationAndThenRuns) {
    Scene scene = typed("S' = -S I\nI' = S I - 0.5 I\nS(0) = 0.9; I(0) = 0.1\ninfected: I");
    scene.panels = {defaultPanel(PanelKind::Stochastic)};
    session.change("model", [&](Scene& present) { present = withDefaultView(scene); });
    ASSERT_TRUE(settle());
    EXPECT_FALSE(session.frame()->pictures[0].plot);
    EXPECT_EQ(session.frame()->pictures[0].status, Picture::Status::Refused);
    EXPECT_TRUE(find<QLineEdit>("population").isVisible());
    type("population", "0");
    EXPECT_THAT(message(), HasSubstr("must be from 1"));
    type("population", "200");
    find<QToolButton>("one case").click();
    ASSERT_TRUE(settle());
    EXPECT_THAT(session.frame()->pictures[0].note.render(), HasSubstr("theory 50"));
    const double share = session.frame()->results.runShares.value().early;
    find<QToolButton>("other runs").click();
    ASSERT_TRUE(settle());
    EXPECT_GT(std::abs(session.frame()->results.runShares.value().early - share), 0);
}

TEST_F(SidebarTest, ALongTitleAndDescriptionLeaveTheSlidersInView) {
    const std::string words = testing::PrintToString(Values(300, 12345));
    session.open(
        withDefaultView(Scene(buildModel("x' = -k x\nk = 1", Dialect::Epiphase,
                                         {.title = {{{"en", words}}}, .description = {{{"en", words}}}}))));
    ASSERT_TRUE(waitUntil([&] { return isPainted(); }));
    const auto& slider = find<ParameterSlider>("k");
    EXPECT_EQ(slider.visibleRegion().boundingRect(), slider.rect());
}

TEST_F(SidebarTest, TheSensitivityAnalysisHasItsControlsOnlyWhileItIsShown) {
    trigger("analyse sensitivity");
    auto& measure = find<QComboBox>("measure");
    measure.setCurrentIndex(1);
    emit measure.activated(1);
    find<QAbstractButton>("vary b").click();
    EXPECT_EQ(measure.currentText(), "peak of I_H");
    EXPECT_EQ(session.scene().sensitivity.measure, "peak(I_H)");
    EXPECT_FALSE(session.scene().sensitivity.varied.value().contains("b"));
    trigger("analyse cycles");
    EXPECT_FALSE(showsSensitivity(session.scene()));
}

} // namespace
} // namespace epiphase
