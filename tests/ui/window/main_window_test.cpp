#include "ui/window/main_window.h"

#include "tests/support/pictures.h"
#include "tests/ui/window_fixture.h"
#include "ui/panels/panel_gallery.h"
#include <QDialogButtonBox>
#include <QListWidget>

namespace epiphase {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using MainWindowTest = WindowTest;

TEST_F(MainWindowTest, OpeningASceneCrossesNothing) {
    const Scene next = session.scene();
    type("b", "0.2");
    ASSERT_TRUE(settle());
    EXPECT_TRUE(session.crossing());
    session.open(next);
    ASSERT_TRUE(settle());
    EXPECT_FALSE(session.crossing());
}

TEST_F(MainWindowTest, ThePinKeepsBothValuesOfR0) {
    trigger("pin");
    type("b", "0.35");
    ASSERT_TRUE(settle());
    EXPECT_THAT(banner(), AllOf(HasSubstr("R0 = 0.962"), HasSubstr("pinned: R0 = 3.85")));
    EXPECT_NEAR(curveNamed(plot(3), "I_H, pinned").paths.back().back().y, 0.0462, 1e-3);
}

TEST_F(MainWindowTest, ASweepIsOneUndoStepAndSlowsAtTheThreshold) {
    trigger("sweep");
    ASSERT_TRUE(waitUntil([&] { return session.scene().runSettings.parameters[0] < 0.68; }));
    trigger("sweep");
    EXPECT_EQ(session.history().count(), 1);
    const SliderMarks& marks = session.frame()->sliders[0];
    EXPECT_LT(5 * sweepStride(marks, {}, 0.357, 1), sweepStride(marks, {}, 0.8, 1));
}

TEST_F(MainWindowTest, PresentingShowsOnlyTheChosenSlidersInLargerType) {
    const double scale = panel(0).theme().scale;
    session.change("choose", [](Scene& scene) { scene.togglePresented(7); });
    trigger("present");
    ASSERT_TRUE(settle());
    EXPECT_TRUE(window.isFullScreen());
    EXPECT_GT(panel(0).theme().scale, 1.15 * scale);
    EXPECT_TRUE(find<ParameterSlider>("b").isVisible());
    EXPECT_TRUE(find<ParameterSlider>("A").isVisible());
    for (const ParameterSlider* slider : window.findChildren<ParameterSlider*>())
        EXPECT_EQ(slider->isVisible(), slider->objectName() == "b" || slider->objectName() == "A");
    trigger("escape");
    EXPECT_FALSE(window.isFullScreen());
}

TEST_F(MainWindowTest, InPortugueseTheWordsAndTheNumbersChange) {
    trigger("pt");
    ASSERT_TRUE(settle());
    EXPECT_THAT(banner(), AllOf(HasSubstr("3,85"), HasSubstr("Endemia")));
    EXPECT_EQ(find<QLineEdit>("b").text(), "0,7");
    type("b", "0.5");
    EXPECT_EQ(find<QLineEdit>("b").text(), "0,5");
    EXPECT_EQ(MainWindow::preferredLanguage(), Language::Portuguese);
    EXPECT_EQ(languageOf(QLocale("pt_AO")), Language::Portuguese);
}

TEST_F(MainWindowTest, ALessonChecksItsTaskAgainstTheLiveResults) {
    window.documents().beginLesson(embeddedLessons()[2].text);
    trigger("next");
    trigger("next");
    ASSERT_TRUE(settle());
    EXPECT_FALSE(window.lesson().isSolved());
    type("b", "0.2");
    ASSERT_TRUE(settle());
    EXPECT_THAT(find<TextView>("lesson verdict").accessibleName().toStdString(), HasSubstr("✓"));
    trigger("previous");
    EXPECT_EQ(session.scene().runSettings.parameters[0], 0.7);
}

TEST_F(MainWindowTest, EveryControlHasAName) {
    int controls = 0;
    for (const QWidget* widget : window.workspace().findChildren<QWidget*>()) {
        const auto* button = qobject_cast<const QAbstractButton*>(widget);
        if ((widget->focusPolicy() & Qt::TabFocus) != 0 && widget->window() == &window) {
            ++controls;
            EXPECT_FALSE(widget->accessibleName().isEmpty() && (!button || button->text().isEmpty()))
                << widget->metaObject()->className();
        }
    }
    EXPECT_GT(controls, 15);
}

TEST_F(MainWindowTest, ValuesAreComparedAsOneUndoStep) {
    trigger("compare");
    find<QLineEdit>("values").setText("0.3, -1");
    emit find<QDialogButtonBox>().accepted();
    EXPECT_TRUE(session.scene().pins.empty());
    find<QLineEdit>("values").setText("0.3, 0.5");
    emit find<QDialogButtonBox>().accepted();
    EXPECT_EQ(session.scene().pins.size(), 2U);
    trigger("undo");
    EXPECT_TRUE(session.scene().pins.empty());
}

TEST_F(MainWindowTest, TheGallerySaysWhatEachPanelShowsAndAddsOne) {
    trigger("gallery");
    auto& list = *find<PanelGallery>().findChild<QListWidget*>();
    EXPECT_THAT(list.findItems("Slope field", Qt::MatchStartsWith).at(0)->text().toStdString(),
                AllOf(HasSubstr("slopes"), HasSubstr("one free variable")));
    list.setCurrentItem(list.findItems("Sensitivity of R0", Qt::MatchStartsWith).at(0));
    emit list.itemDoubleClicked(list.currentItem());
    ASSERT_TRUE(settle());
    EXPECT_EQ(panel(6).accessibleName(), "Sensitivity of R0");
}

} // namespace
} // namespace epiphase
