#include "tests/support/dengue.h"
#include "tests/support/pictures.h"
#include "tests/ui/window_fixture.h"

#include <QMenu>
#include <QPlainTextEdit>

namespace epiphase {
namespace {

using testing::AllOf;
using testing::HasSubstr;

using Exploring = WindowTest;

TEST_F(Exploring, DraggingAcrossTheThresholdRedrawsEveryPanelOnStillAxes) {
    EXPECT_THAT(banner(), AllOf(HasSubstr("3.85"), HasSubstr("Endemic"), HasSubstr("1.96")));
    auto& slider = find<ParameterSlider>("b");
    const Range view = plot(0).y.view;
    drag(slider, pointOn(slider, 0.7), pointOn(slider, 0.2), 9, [&] {
        ASSERT_TRUE(waitUntil([&] { return isPainted(); }));
        const DengueForms forms(session.scene());
        EXPECT_EQ(plot(0).y.view, view);
        EXPECT_THAT(banner(), HasSubstr(forms.r0 > 1 ? "Endemic" : "dies out"));
        EXPECT_EQ(markerNamed(plot(4), "E_1").at.x, session.scene().parameters[0]);
        EXPECT_EQ(markerNamed(plot(2), "E_1").at.x > 0, forms.r0 > 1);
        if (forms.r0 > 1) {
            EXPECT_THAT(markerNamed(plot(0), "E_2").at.y, isCloseTo(forms.endemic()[1]));
            EXPECT_LT(distanceToCurve(plot(4), "stable", {session.scene().parameters[0], forms.endemic()[1]}),
                      2e-4);
        }
    });
    ASSERT_TRUE(settle());
    EXPECT_NEAR(session.scene().parameters[0], 0.2, 0.002);
    EXPECT_THAT(banner(), AllOf(HasSubstr("dies out"), HasSubstr("downward at b = 0.356838")));
    EXPECT_LT(curveNamed(plot(3), "I_H").paths.back().back().y, 1e-6);
    EXPECT_EQ(session.history().count(), 1);
}

TEST_F(Exploring, AClickOnTheMarkSetsTheThresholdExactly) {
    auto& slider = find<ParameterSlider>("mu_V");
    click(slider, pointOn(slider, 0.49) + QPointF(2, 0));
    ASSERT_TRUE(settle());
    EXPECT_THAT(parameter(session.scene(), "mu_V"), isCloseTo(0.4904186693063, 1e-12));
    EXPECT_THAT(banner(), HasSubstr("At the threshold"));
    EXPECT_EQ(plot(4).subjects[0], session.scene().parameterNamed("mu_V"));
}

TEST_F(Exploring, SlidersWorkByKeyboardAndReset) {
    auto& slider = find<ParameterSlider>("b");
    press(slider, Qt::Key_Left);
    press(slider, Qt::Key_Left, Qt::ControlModifier);
    EXPECT_EQ(session.scene().parameters[0], 0.59);
    press(slider, Qt::Key_T);
    EXPECT_THAT(session.scene().parameters[0], isCloseTo(0.3568379650953, 1e-12));
    press(slider, Qt::Key_Delete);
    EXPECT_EQ(session.scene().parameters[0], 0.7);
}

TEST_F(Exploring, TypedValuesAreReadOrRefusedWithoutLoss) {
    type("b", "1,5");
    EXPECT_EQ(session.scene().parameters[0], 1.5);
    EXPECT_EQ(session.scene().tracks[0].range.high, 1.5);
    type("mu_V", "-1");
    EXPECT_THAT(message(), HasSubstr("mu_V > 0"));
    EXPECT_EQ(find<QLineEdit>("mu_V").text(), "-1");
    EXPECT_EQ(parameter(session.scene(), "mu_V"), 0.25);
    type("start I_H", "0.3");
    EXPECT_THAT(message(), HasSubstr("outside the region"));
    type("start S_H", "1/2");
    EXPECT_THAT(session.scene().stateOf(session.scene().selectedStart()), testing::ElementsAre(0.5, 0.3, 0));
}

TEST_F(Exploring, OrbitsAreStartedMovedAndRemoved) {
    const std::size_t before = session.scene().orbits.size();
    click(panel(0), panel(0).toScreen({0.5, 0.1}));
    ASSERT_TRUE(settle());
    ASSERT_EQ(session.scene().orbits.size(), before + 1);
    const Values start = session.scene().stateOf(session.scene().selectedStart());
    EXPECT_NEAR(start[0], 0.5, 2e-3);
    EXPECT_NEAR(start[2], 0.7 * start[1] / (0.7 * start[1] + 0.25), 1e-6);

    drag(panel(0), panel(0).toScreen({start[0], start[1]}), panel(0).toScreen({0.95, 0.25}), 4);
    const Values moved = session.scene().stateOf(session.scene().selectedStart());
    EXPECT_NEAR(moved[0] + moved[1], 1, 1e-12);
    ASSERT_TRUE(settle());
    press(panel(0), Qt::Key_Delete);
    EXPECT_EQ(session.scene().orbits.size(), before);
}

TEST_F(Exploring, TheCursorOfTheDiagramDragsTheParameter) {
    drag(panel(4), panel(4).toScreen({0.7, 0.02}), panel(4).toScreen({0.25, 0.02}), 3);
    EXPECT_NEAR(session.scene().parameters[0], 0.25, 2e-3);
}

TEST_F(Exploring, HoveringOverTimeMarksTheMomentInThePlanes) {
    mouse(panel(3), QEvent::MouseMove, panel(3).toScreen({20, 0.5}), Qt::NoButton);
    const double time = session.instant().value().time;
    EXPECT_NEAR(momentIn(*session.frame(), 0, time, false).markers.at(0).at.y, 0.1289039845, 1e-6);
    EXPECT_THAT(momentIn(*session.frame(), 3, time, false).readOut.render(), HasSubstr("0.749"));
}

TEST_F(Exploring, ZoomPanLogAndFit) {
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

TEST_F(Exploring, ADoubleClickEnlargesAndLeavesNoOrbit) {
    const Scene before = session.scene();
    const QPointF at = panel(0).toScreen({0.5, 0.1});
    click(panel(0), at);
    mouse(panel(0), QEvent::MouseButtonDblClick, at);
    EXPECT_TRUE(session.scene() == before);
    EXPECT_EQ(panel(0).size(), window.workspace().grid->size());
    EXPECT_TRUE(panel(1).isHidden());
}

TEST_F(Exploring, APanelIsSwappedFromItsMenu) {
    panel(2).showMenu({}, std::nullopt);
    const QList<QAction*> actions = panel(2).findChild<QMenu*>()->findChildren<QAction*>();
    (*std::ranges::find(actions, "What to control", &QAction::text))->trigger();
    ASSERT_TRUE(settle());
    EXPECT_EQ(panel(2).accessibleName(), "What to control");
}

TEST_F(Exploring, TheEditorFollowsTypingAndKeepsTheLastGoodModel) {
    trigger("edit");
    type("b", "0.6");
    auto& text = find<QPlainTextEdit>();
    const ModelPointer original = session.scene().model;
    text.appendPlainText("X = (S_H + k");
    ASSERT_TRUE(waitUntil([&] { return !text.extraSelections().empty(); }));
    EXPECT_EQ(text.extraSelections()[0].cursor.selectedText(), "(");
    EXPECT_THAT(find<TextView>("remarks").accessibleName().toStdString(), HasSubstr("never closed"));
    EXPECT_EQ(session.scene().model, original);

    text.moveCursor(QTextCursor::End);
    text.insertPlainText(")");
    ASSERT_TRUE(waitUntil([&] { return session.scene().model != original; }));
    EXPECT_FALSE(find<ParameterSlider>("k").accessibleName().isEmpty());
    EXPECT_EQ(session.scene().parameters[0], 0.6);
    EXPECT_EQ(session.scene().orbits.size(), 7U);
}

TEST_F(Exploring, APanelTooNarrowForItsPlotStillFollowsTheFrames) {
    panel(0).setFixedWidth(30);
    ASSERT_TRUE(settle());
    for (const double bites : {0.701, 0.702}) {
        session.setParameter(0, bites);
        ASSERT_TRUE(waitUntil(
            [&] { return session.frameIsCurrent() && panel(1).paintedSerial() == session.frame()->serial; }));
        EXPECT_EQ(panel(0).paintedSerial(), session.frame()->serial);
    }
}

TEST_F(Exploring, OpeningASceneCrossesNothing) {
    const Scene next = session.scene();
    type("b", "0.2");
    ASSERT_TRUE(settle());
    EXPECT_TRUE(session.crossing());
    session.open(next);
    ASSERT_TRUE(settle());
    EXPECT_FALSE(session.crossing());
}

TEST_F(Exploring, TypingReplacesTheBlankModel) {
    trigger("new");
    find<QPlainTextEdit>().insertPlainText("S' = -S I\nI' = S I - I/2");
    ASSERT_TRUE(waitUntil([&] { return session.scene().model->quantities.front() != "x"; }));
    EXPECT_THAT(session.scene().model->variables(), testing::ElementsAre("S", "I"));
    EXPECT_THAT(find<TextView>("remarks").accessibleName().toStdString(), HasSubstr("infected: I"));
}

TEST_F(Exploring, ThePinKeepsBothValuesOfR0) {
    trigger("pin");
    type("b", "0.35");
    ASSERT_TRUE(settle());
    EXPECT_THAT(banner(), AllOf(HasSubstr("R0 = 0.962"), HasSubstr("pinned: R0 = 3.85")));
    EXPECT_NEAR(curveNamed(plot(3), "I_H, pinned").paths.back().back().y, 0.0462, 1e-3);
}

TEST_F(Exploring, ASweepIsOneUndoStepAndSlowsAtTheThreshold) {
    trigger("sweep");
    ASSERT_TRUE(waitUntil([&] { return session.scene().parameters[0] < 0.68; }));
    trigger("sweep");
    EXPECT_EQ(session.history().count(), 1);
    const SliderMarks& marks = session.frame()->sliders[0];
    EXPECT_LT(5 * sweepStride(marks, {}, 0.357, 1), sweepStride(marks, {}, 0.8, 1));
}

TEST_F(Exploring, PresentingShowsOnlyTheChosenSlidersInLargerType) {
    const double scale = panel(0).theme().scale;
    session.change("choose", [](Scene& scene) { scene.togglePresented(7); });
    trigger("present");
    ASSERT_TRUE(settle());
    EXPECT_TRUE(window.isFullScreen());
    EXPECT_GT(panel(0).theme().scale, 1.15 * scale);
    for (const ParameterSlider* slider : window.findChildren<ParameterSlider*>())
        EXPECT_EQ(slider->isVisible(), slider->objectName() == "b" || slider->objectName() == "A");
    trigger("escape");
    EXPECT_FALSE(window.isFullScreen());
}

TEST_F(Exploring, InPortugueseTheWordsAndTheNumbersChange) {
    trigger("pt");
    ASSERT_TRUE(settle());
    EXPECT_THAT(banner(), AllOf(HasSubstr("3,85"), HasSubstr("Endêmica")));
    EXPECT_EQ(find<QLineEdit>("b").text(), "0,7");
    type("b", "0.5");
    EXPECT_EQ(find<QLineEdit>("b").text(), "0,5");
    EXPECT_EQ(MainWindow::preferredLanguage(), Language::Portuguese);
    EXPECT_EQ(languageOf(QLocale("pt_AO")), Language::Portuguese);
}

TEST_F(Exploring, ALessonChecksItsTaskAgainstTheLiveResults) {
    window.documents().beginLesson(embeddedLessons()[2].text);
    trigger("next");
    ASSERT_TRUE(settle());
    EXPECT_FALSE(window.lesson().isSolved());
    type("b", "0.2");
    ASSERT_TRUE(settle());
    EXPECT_THAT(find<TextView>("lesson verdict").accessibleName().toStdString(), HasSubstr("✓"));
    trigger("previous");
    EXPECT_EQ(session.scene().parameters[0], 0.7);
}

TEST_F(Exploring, EveryControlHasAName) {
    for (const QWidget* widget : window.workspace().findChildren<QWidget*>()) {
        const auto* button = qobject_cast<const QAbstractButton*>(widget);
        if ((widget->focusPolicy() & Qt::TabFocus) != 0 && widget->window() == &window) {
            EXPECT_FALSE(widget->accessibleName().isEmpty() && (!button || button->text().isEmpty()))
                << widget->metaObject()->className();
        }
    }
}

} // namespace
} // namespace epiphase
