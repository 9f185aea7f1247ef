#include "tests/ui/window_fixture.h"
#include "ui/panels/panel_dialog.h"
#include "ui/panels/panel_gallery.h"
#include <QComboBox>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QScreen>

namespace epiphase {
namespace {

class Dialogs : public WindowTest {
protected:
    /// The window's frame takes the rest of an 800×600 screen.
    void expectFit(
        const std::string& name, const std::function<void(QDialog&)>& enlarge = [](QDialog&) {}) {
        QApplication::processEvents();
        const QList<QDialog*> dialogs = window.findChildren<QDialog*>();
        const auto shown = std::ranges::find_if(dialogs, &QDialog::isVisible);
        ASSERT_NE(shown, dialogs.end()) << name;
        enlarge(**shown);
        QApplication::processEvents();
        EXPECT_LE((*shown)->minimumSizeHint().width(), 790) << name;
        EXPECT_LE((*shown)->minimumSizeHint().height(), 560) << name;
        EXPECT_LE((*shown)->height(), (*shown)->screen()->availableSize().height()) << name;
        (*shown)->reject();
        ASSERT_TRUE(settle());
    }
};

TEST_F(Dialogs, EachFitsASmallScreen) {
    ASSERT_TRUE(window.documents().open(EPIPHASE_TEST_DATA "/format-3.lesson"));
    for (const Language language : {Language::Portuguese, Language::English}) {
        window.switchLanguage(language);
        ASSERT_TRUE(settle());
        for (const char* action : {"export", "gallery", "describe", "compare", "hand out", "guide",
                                   "language help", "shortcuts"}) {
            trigger(action);
            expectFit(action);
        }
        trigger("add step");
        expectFit("step",
                  [](QDialog& dialog) { dialog.findChild<QComboBox*>("task kind")->setCurrentIndex(3); });
        window.documents().lessonFiles().collectFrom(EPIPHASE_TEST_DATA);
        expectFit("answers");
        window.documents().open(EPIPHASE_TEST_DATA "/cases.xlsx");
        expectFit("data");
    }
}

TEST_F(Dialogs, TheGalleryIsSearchedWithoutRegardToCaseOrAccents) {
    setLanguage(Language::Portuguese);
    trigger("gallery");
    find<QLineEdit>("search").setText("EQUACOES nome");
    const auto* list = find<PanelGallery>().findChild<QListWidget*>();
    ASSERT_TRUE(list->currentItem());
    EXPECT_TRUE(list->currentItem()->text().startsWith("Equações"));
    EXPECT_TRUE(list->item(1)->isHidden());
}

TEST_F(Dialogs, AnAnimationPausesAndStepsByRoundTimes) {
    trigger("play");
    trigger("step forward");
    EXPECT_TRUE(window.player().isPaused());
    const double before = session.instant().value().time;
    trigger("step forward");
    trigger("step forward");
    trigger("step back");
    EXPECT_GT(session.instant().value().time, before);
    trigger("step back");
    EXPECT_NEAR(session.instant().value().time, before, 1e-9);
    trigger("pause");
    ASSERT_TRUE(waitUntil([&] { return session.instant().value().time > before; }));
}

} // namespace
} // namespace epiphase
