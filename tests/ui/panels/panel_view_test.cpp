#include "ui/panels/panel_view.h"

#include "core/scene/panel_kinds.h"
#include "tests/ui/window_fixture.h"

#include <QCheckBox>
#include <QInputDialog>
#include <QMenu>

namespace epiphase {
namespace {

using testing::HasSubstr;
using PanelViewTest = WindowTest;

TEST_F(PanelViewTest, OrbitsAreStartedMovedAndRemoved) {
    const std::size_t before = session.scene().runSettings.orbits.size();
    click(panel(0), panel(0).toScreen({0.5, 0.1}));
    ASSERT_TRUE(settle());
    ASSERT_EQ(session.scene().runSettings.orbits.size(), before + 1);
    const Values start = session.scene().stateOf(session.scene().selectedInitialCondition());
    EXPECT_NEAR(start[0], 0.5, 2e-3);
    EXPECT_NEAR(start[2], 0.7 * start[1] / (0.7 * start[1] + 0.25), 1e-6);

    drag(panel(0), panel(0).toScreen({start[0], start[1]}), panel(0).toScreen({0.95, 0.25}), 4);
    const Values moved = session.scene().stateOf(session.scene().selectedInitialCondition());
    EXPECT_NEAR(moved[0] + moved[1], 1, 1e-12);
    ASSERT_TRUE(settle());
    press(panel(0), Qt::Key_Delete);
    EXPECT_EQ(session.scene().runSettings.orbits.size(), before);
}

TEST_F(PanelViewTest, TheCursorOfTheDiagramDragsTheParameter) {
    drag(panel(4), panel(4).toScreen({0.7, 0.02}), panel(4).toScreen({0.25, 0.02}), 3);
    EXPECT_NEAR(session.scene().runSettings.parameters[0], 0.25, 2e-3);
}

TEST_F(PanelViewTest, HoveringOverTimeMarksTheMomentInThePlanes) {
    mouse(panel(3), QEvent::MouseMove, panel(3).toScreen({20, 0.5}), Qt::NoButton);
    const double time = session.instant().value().time;
    EXPECT_NEAR(momentIn(*session.frame(), 0, time, false).markers.at(0).at.y, 0.1289039845, 1e-6);
    EXPECT_THAT(momentIn(*session.frame(), 3, time, false).readOut.render(), HasSubstr("0.749"));
}

TEST_F(PanelViewTest, ZoomPanLogAndFit) {
    const Range fitted = plot(3).x.view;
    press(panel(3), Qt::Key_Plus);
    drag(panel(3), panel(3).toScreen({200, 0.5}), panel(3).toScreen({180, 0.5}), 2);
    press(panel(3), Qt::Key_Y);
    ASSERT_TRUE(settle());
    EXPECT_NEAR(plot(3).x.view.low, 60, 1e-6);
    EXPECT_EQ(plot(3).y.scale, Scale::Log);
    press(panel(3), Qt::Key_F);
    ASSERT_TRUE(settle());
    EXPECT_EQ(plot(3).x.view, fitted);
}

TEST_F(PanelViewTest, ADoubleClickEnlargesAndLeavesNoOrbit) {
    const Scene before = session.scene();
    const QPointF at = panel(0).toScreen({0.5, 0.1});
    click(panel(0), at);
    mouse(panel(0), QEvent::MouseButtonDblClick, at);
    EXPECT_TRUE(session.scene() == before);
    EXPECT_EQ(panel(0).size(), window.workspace().grid->size());
    EXPECT_TRUE(panel(1).isHidden());
}

TEST_F(PanelViewTest, APanelIsSwappedFromItsMenu) {
    panel(2).showMenu({}, std::nullopt);
    const QList<QAction*> actions = panel(2).findChild<QMenu*>()->findChildren<QAction*>();
    (*std::ranges::find(actions, "Sensitivity of R0", &QAction::text))->trigger();
    ASSERT_TRUE(settle());
    EXPECT_EQ(panel(2).accessibleName(), "Sensitivity of R0");
}

TEST_F(PanelViewTest, APanelTooNarrowForItsPlotStillFollowsTheFrames) {
    panel(0).setFixedWidth(30);
    ASSERT_TRUE(settle());
    for (const double bites : {0.701, 0.702}) {
        session.setParameter(0, bites);
        ASSERT_TRUE(waitUntil(
            [&] { return session.frameIsCurrent() && panel(1).paintedSerial() == session.frame()->serial; }));
        EXPECT_EQ(panel(0).paintedSerial(), session.frame()->serial);
    }
}

void choose(PanelView& view, QPoint position, const QString& entry) {
    view.showMenu(position, std::nullopt);
    QMenu* menu = view.findChildren<QMenu*>(Qt::FindDirectChildrenOnly).back();
    const QList<QAction*> actions = menu->actions();
    menu->close();
    (*std::ranges::find(actions, entry, &QAction::text))->trigger();
}

TEST_F(PanelViewTest, TitlesLabelsAndLimitsAreTypedAndUndone) {
    const Scene before = session.scene();
    choose(panel(3), {}, "Title and axes…");
    find<QLineEdit>("Title").setText("Casos & $");
    find<QCheckBox>("Vertical axis").setChecked(false);
    type("Horizontal axis, from", "500");
    type("Horizontal axis, to", "600,5");
    trigger("letters");
    ASSERT_TRUE(settle());
    EXPECT_EQ(panel(3).picture().shownTitle.render(), "(d) Casos & $");
    EXPECT_TRUE(plot(3).y.shownLabel().empty());
    EXPECT_EQ(plot(3).x.view, (Range{500, 600.5}));
    while (session.history().canUndo())
        session.undo();
    EXPECT_TRUE(session.scene() == before);
}

TEST_F(PanelViewTest, AnArrowIsAddedMovedAndRemoved) {
    const QPoint tip = panel(3).toScreen({100, 0.5}).toPoint();
    choose(panel(3), tip, "Add an arrow…");
    find<QInputDialog>().setTextValue("peak");
    find<QInputDialog>().accept();
    ASSERT_TRUE(settle());
    drag(panel(3), tip, panel(3).toScreen({30, 0.2}), 3);
    ASSERT_TRUE(settle());
    const Note note = session.scene().panels[3].notes.at(0);
    EXPECT_EQ(note.text, "peak");
    EXPECT_NEAR(note.tip.value()[0], 30, 1e-6);
    choose(panel(3), panel(3).toScreen({30, 0.2}).toPoint(), "Remove this note");
    EXPECT_TRUE(session.scene().panels[3].notes.empty());
}

TEST_F(PanelViewTest, ABoxIsDraggedAndKeepsItsPlace) {
    session.change("show", [](Scene& scene) { scene.panels = {defaultPanel(PanelKind::Compartments)}; });
    ASSERT_TRUE(settle());
    drag(panel(0), panel(0).toScreen({2, 0}), panel(0).toScreen({2, -1}), 3);
    ASSERT_TRUE(settle());
    EXPECT_EQ(session.scene().panels[0].boxes.at("R_H"), (Note::Place{2, -1}));
    EXPECT_EQ(plot(0).chart.value().boxes[2].centre, (Point{2, -1}));
}

} // namespace
} // namespace epiphase
