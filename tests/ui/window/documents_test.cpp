#include "ui/window/documents.h"

#include "core/scene/files/open.h"
#include "core/scene/panel_kinds.h"
#include "tests/ui/window_fixture.h"
#include "ui/support/file_choice.h"
#include "ui/support/safe_write.h"

#include <QComboBox>
#include <QDir>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QWheelEvent>

namespace epiphase {
namespace {

using testing::HasSubstr;

class DocumentsTest : public WindowTest {
protected:
    void makeChanges() {
        trigger("pin");
        auto& slider = find<ParameterSlider>("A");
        drag(slider, pointOn(slider, 1000), pointOn(slider, 3000), 5);
        ASSERT_TRUE(settle());
        click(panel(0), panel(0).toScreen({0.5, 0.1}));
        ASSERT_TRUE(settle());
        press(panel(1), Qt::Key_Plus);
        type("end time", "250");
        ASSERT_TRUE(settle());
    }

    QImage pixels() {
        window.workspace().messages->hide();
        EXPECT_TRUE(settle());
        return window.workspace().grid->grab().toImage();
    }
};

TEST_F(DocumentsTest, UndoAndRedoWalkThroughEveryChange) {
    const Scene first = session.scene();
    const QImage firstPixels = pixels();
    makeChanges();
    const Scene last = session.scene();
    ASSERT_EQ(session.history().count(), 5);
    EXPECT_TRUE(window.isWindowModified());
    EXPECT_FALSE(pixels() == firstPixels);
    for (int step = 0; step < 5; ++step)
        trigger("undo");
    EXPECT_TRUE(session.scene() == first);
    EXPECT_FALSE(window.isWindowModified());
    EXPECT_TRUE(pixels() == firstPixels);
    for (int step = 0; step < 5; ++step)
        trigger("redo");
    EXPECT_TRUE(session.scene() == last);
}

TEST_F(DocumentsTest, SaveAndReopenGiveAnEqualSceneAndEqualPixels) {
    makeChanges();
    const Scene saved = session.scene();
    const QString path = folder.filePath("aula ação.epiphase");
    ASSERT_TRUE(window.documents().saveTo(path));
    const QImage before = pixels();
    window.documents().openBuiltIn("sir");
    ASSERT_TRUE(settle());
    ASSERT_TRUE(window.documents().open(path));
    Scene reopened = session.scene();
    reopened.model = saved.model;
    EXPECT_TRUE(reopened == saved);
    EXPECT_TRUE(pixels() == before);
    EXPECT_EQ(Documents::recentFiles(), QStringList{path});
}

TEST_F(DocumentsTest, UndoingAnOpeningAlsoTakesBackItsFileName) {
    ASSERT_TRUE(window.documents().open(EPIPHASE_TEST_DATA "/format-1.epiphase"));
    EXPECT_FALSE(session.path().isEmpty());
    trigger("undo");
    EXPECT_TRUE(session.path().isEmpty());
}

TEST_F(DocumentsTest, ADamagedOrNewerFileLeavesTheWorkUntouched) {
    makeChanges();
    const Scene before = session.scene();
    for (const auto& [text, complaint] :
         {std::pair("format = 1\nequations = '''x", "damaged"), std::pair("format = 7", "newer")}) {
        writeSafely(folder.filePath("bad.epiphase"), text);
        EXPECT_FALSE(window.documents().open(folder.filePath("bad.epiphase")));
        EXPECT_THAT(message(), HasSubstr(complaint));
        EXPECT_TRUE(session.scene() == before);
    }
}

TEST_F(DocumentsTest, UnsavedWorkIsNotDroppedWithoutAQuestion) {
    type("b", "0.5");
    EXPECT_TRUE(answering(QMessageBox::RejectRole, [&] { window.close(); }));
    EXPECT_TRUE(window.isVisible());
    ASSERT_TRUE(window.documents().saveTo(folder.filePath("a.epiphase")));
    type("b", "0.4");
    EXPECT_TRUE(answering(QMessageBox::AcceptRole, [&] { window.documents().openBuiltIn("sir"); }));
    EXPECT_EQ(openScene(folder.filePath("a.epiphase").toStdString()).runSettings.parameters[0], 0.4);
    EXPECT_FALSE(answering(QMessageBox::RejectRole, [&] { window.close(); }));
}

TEST_F(DocumentsTest, WorkIsRecoveredAfterACrash) {
    type("b", "0.123");
    const auto copies = [] { return QDir(Recovery::folder()).entryInfoList({"*.epiphase"}); };
    ASSERT_TRUE(waitUntil([&] { return !copies().empty(); }));
    EXPECT_TRUE(Recovery::findAbandoned().isEmpty());
    // What a crash leaves is this copy with nobody holding its lock.
    ASSERT_TRUE(QFile::copy(copies()[0].filePath(), Recovery::folder() + "/crashed.epiphase"));
    {
        WindowDriver next(builtIn("sir"));
        next.window.offerRecovery();
        next.window.workspace().messages->findChild<QPushButton*>()->click();
        EXPECT_EQ(parameter(next.session.scene(), "b"), 0.123);
        EXPECT_TRUE(next.session.isModified());
    }
    EXPECT_EQ(copies().size(), 1);
}

TEST_F(DocumentsTest, SaveAsAsksAboutTheFileThatItWouldReplace) {
    const QString path = folder.filePath("sir b=0.3.epiphase");
    const auto saveAs = [&] { window.documents().saveAs(); };
    writeSafely(path, "precious");
    for (const char* name : {"sir b=0.3", "sir b=0.3.epiphase"}) {
        EXPECT_TRUE(savingAs(name, QMessageBox::RejectRole, saveAs));
        EXPECT_EQ(contentsOf(path), "precious");
    }
    EXPECT_TRUE(savingAs("sir b=0.3", QMessageBox::DestructiveRole, saveAs));
    EXPECT_TRUE(contentsOf(path).startsWith("format"));
    EXPECT_FALSE(savingAs("sir b=0.4", QMessageBox::RejectRole, saveAs));
    EXPECT_TRUE(QFile::exists(folder.filePath("sir b=0.4.epiphase")));
}

TEST_F(DocumentsTest, EquationsWithAnErrorAreSavedRecoveredAndUndone) {
    trigger("edit");
    const QString sound = find<QPlainTextEdit>().toPlainText();
    find<QPlainTextEdit>().appendPlainText("X = (S_H +");
    const QString broken = find<QPlainTextEdit>().toPlainText();
    const auto copies = [] { return QDir(Recovery::folder()).entryInfoList({"*.epiphase"}); };
    ASSERT_TRUE(waitUntil([&] { return !copies().empty(); }));
    EXPECT_EQ(openScene(copies()[0].filePath().toStdString()).draft, broken.toStdString());
    EXPECT_TRUE(window.isWindowModified());
    trigger("undo");
    EXPECT_EQ(find<QPlainTextEdit>().toPlainText(), sound);
    trigger("redo");

    // What was typed a moment ago is saved too.
    find<QPlainTextEdit>().appendPlainText("Y = ");
    ASSERT_TRUE(window.documents().saveTo(folder.filePath("draft.epiphase")));
    WindowDriver next(builtIn("sir"));
    ASSERT_TRUE(next.window.documents().open(folder.filePath("draft.epiphase")));
    EXPECT_EQ(next.find<QPlainTextEdit>().toPlainText(), broken + "\nY = ");
    EXPECT_TRUE(next.window.workspace().sidebar->isEditing());
    ASSERT_TRUE(waitUntil([&] { return !next.find<QPlainTextEdit>().extraSelections().empty(); }));
    EXPECT_FALSE(next.session.isModified());
}

TEST_F(DocumentsTest, APasteIsFixedAndRewrittenByOneClickEach) {
    const auto take = [&](const QString& words) {
        const auto offered = [&]() -> QPushButton* {
            for (QPushButton* button : window.findChildren<QPushButton*>())
                if (button->isVisible() && button->text() == words)
                    return button;
            return nullptr;
        };
        ASSERT_TRUE(waitUntil([&] { return offered() != nullptr; })) << words.toStdString();
        offered()->click();
    };
    trigger("edit");
    auto& editor = find<QPlainTextEdit>();
    const QString pasted = "dSdt = -2*S*I\ndIdt = 2*S*I - I";
    editor.setPlainText(pasted);
    take("Add “infected: I”");
    ASSERT_TRUE(
        waitUntil([&] { return session.scene().model->hasR0() && session.scene().model->source.pasted; }));
    EXPECT_EQ(editor.toPlainText(), pasted + "\ninfected: I\n");
    take("Rewrite in plain notation");
    ASSERT_TRUE(waitUntil([&] { return !session.scene().model->source.pasted; }));
    EXPECT_EQ(editor.toPlainText(), "S' = -2*S*I\nI' = 2*S*I - I\ninfected: I\n");
    editor.undo();
    EXPECT_EQ(editor.toPlainText(), pasted + "\ninfected: I\n");
}

TEST_F(DocumentsTest, SaveAsksBeforeItReplacesAnothersChanges) {
    const QString path = folder.filePath("shared.epiphase");
    const auto save = [&] { window.documents().save(); };
    ASSERT_TRUE(window.documents().saveTo(path));
    type("b", "0.4");
    EXPECT_FALSE(answering(QMessageBox::RejectRole, save));

    WindowDriver other(builtIn("sir"));
    ASSERT_TRUE(other.window.documents().open(path));
    other.session.setParameter(0, 0.9);
    ASSERT_TRUE(other.window.documents().save());
    EXPECT_TRUE(answering(QMessageBox::RejectRole, save));
    EXPECT_EQ(openScene(path.toStdString()).runSettings.parameters[0], 0.9);
    EXPECT_TRUE(answering(QMessageBox::DestructiveRole, save));
    EXPECT_EQ(openScene(path.toStdString()).runSettings.parameters[0], 0.4);
    EXPECT_FALSE(answering(QMessageBox::RejectRole, save));
}

class AnnotatedTest : public DocumentsTest {
protected:
    AnnotatedTest() {
        session.change("annotate", [](Scene& scene) {
            scene.panels[0].notes.push_back({"look here", {0.5, 0.1}});
            scene.panels.push_back(suitablePanel(PanelKind::Incidence, *scene.model));
            scene.togglePin();
        });
    }

    static bool hasRecoveryCopyWithNote() {
        const QFileInfoList copies = QDir(Recovery::folder()).entryInfoList({"*.epiphase"});
        return copies.size() == 1 && !openScene(copies[0].filePath().toStdString()).panels[0].notes.empty();
    }
};

TEST_F(AnnotatedTest, APresetChangesTheValuesAndKeepsTheUsersPanels) {
    const Scene before = session.scene();
    session.choosePreset("realistic");
    EXPECT_EQ(session.scene().runSettings.parameters,
              builtIn("dengue", {}, "realistic").runSettings.parameters);
    EXPECT_EQ(session.scene().panels.size(), before.panels.size());
    EXPECT_EQ(session.scene().panels[0].notes, before.panels[0].notes);
    EXPECT_EQ(session.scene().pins.size(), 1U);
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(DocumentsTest, APresetBringsItsOwnPanelsIfTheUserChangedNone) {
    type("b", "0.4");
    session.choosePreset("realistic");
    EXPECT_TRUE(session.scene().panels == builtIn("dengue", {}, "realistic").panels);
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(AnnotatedTest, AnotherModelIsAskedAboutAndTheWheelChoosesNone) {
    const Scene before = session.scene();
    for (QComboBox* picker : {&find<QComboBox>("models"), &find<QComboBox>("presets")}) {
        QWheelEvent notch({5, 5}, {5, 5}, {}, {0, -120}, Qt::NoButton, Qt::NoModifier, Qt::NoScrollPhase,
                          false);
        EXPECT_FALSE(
            answering(QMessageBox::DestructiveRole, [&] { QApplication::sendEvent(picker, &notch); }));
    }
    EXPECT_TRUE(answering(QMessageBox::RejectRole, [&] { window.documents().openBuiltIn("sir"); }));
    EXPECT_TRUE(session.scene() == before);
}

TEST_F(AnnotatedTest, ALessonSetsTheSceneAsideAndClosingItBringsItBack) {
    const Scene before = session.scene();
    window.documents().beginLesson(embeddedLessons().front().text);
    window.documents().goToStep(window.lesson().stepIndex() + 1);
    ASSERT_NE(session.scene().model, before.model);
    EXPECT_TRUE(window.isWindowModified());
    EXPECT_TRUE(waitUntil(hasRecoveryCopyWithNote));
    trigger("close lesson");
    EXPECT_TRUE(session.scene() == before);
    EXPECT_TRUE(session.isModified());

    window.documents().beginLesson(embeddedLessons().front().text);
    EXPECT_TRUE(answering(QMessageBox::RejectRole, [&] { window.close(); }));
    EXPECT_TRUE(session.scene() == before);
}

TEST_F(DocumentsTest, TheOfferToRestoreOutlastsOtherMessagesAndTheSceneKeepsItsFile) {
    const QString path = folder.filePath("aula de março.epiphase");
    ASSERT_TRUE(window.documents().saveTo(path));
    type("b", "0.123");
    const auto origins = [] { return QDir(Recovery::folder()).entryInfoList({"*.origin"}); };
    ASSERT_TRUE(waitUntil([&] { return !origins().empty(); }));
    const QString origin = origins()[0].filePath();
    ASSERT_TRUE(QFile::copy(origin.chopped(7), Recovery::folder() + "/crashed.epiphase"));
    ASSERT_TRUE(QFile::copy(origin, Recovery::folder() + "/crashed.epiphase.origin"));

    WindowDriver next(builtIn("sir"));
    const auto pressFirstButton = [&] {
        const QList<QPushButton*> buttons = next.window.workspace().messages->findChildren<QPushButton*>();
        (*std::ranges::find_if(buttons, &QWidget::isVisible))->click();
    };
    next.window.offerRecovery();
    EXPECT_FALSE(next.window.documents().open(folder.filePath("missing.txt")));
    EXPECT_THAT(next.window.workspace().messages->message().toStdString(), HasSubstr("missing.txt"));
    pressFirstButton();
    EXPECT_THAT(next.window.workspace().messages->message().toStdString(), HasSubstr("can be restored"));
    pressFirstButton();
    EXPECT_EQ(parameter(next.session.scene(), "b"), 0.123);
    EXPECT_EQ(next.session.path(), path);
    EXPECT_FALSE(answering(QMessageBox::RejectRole, [&] { next.window.documents().save(); }));
    EXPECT_EQ(parameter(openScene(toPath(path)), "b"), 0.123);
}

TEST_F(DocumentsTest, TypingThatNeverPausesIsKeptForRecovery) {
    trigger("edit");
    QTimer typist;
    QObject::connect(&typist, &QTimer::timeout, [&] { find<QPlainTextEdit>().appendPlainText("# more"); });
    typist.start(20);
    const auto copies = [] { return QDir(Recovery::folder()).entryInfoList({"*.epiphase"}); };
    ASSERT_TRUE(waitUntil([&] { return !copies().empty(); }));
    EXPECT_TRUE(contentsOf(copies()[0].filePath()).contains("# more"));
}

} // namespace
} // namespace epiphase
