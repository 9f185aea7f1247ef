#include "core/scene/files/open.h"
#include "tests/ui/window_fixture.h"
#include "ui/export/handout.h"
#include "ui/lessons/gradebook_dialog.h"
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>

namespace epiphase {
namespace {

using testing::HasSubstr;

class LessonEditing : public WindowTest {
protected:
    QDialog& beginStep(const QString& text, int taskKind) {
        trigger("add step");
        find<QPlainTextEdit>("step text").setPlainText(text);
        find<QComboBox>("task kind").setCurrentIndex(taskKind);
        return find<QDialog>("step dialog");
    }

    void confirm(QDialog& dialog) {
        emit dialog.findChild<QDialogButtonBox*>()->accepted();
        ASSERT_TRUE(settle());
    }

    std::string texts() {
        std::string all;
        for (const LessonStep& step : window.lesson().lesson().steps)
            all += step.text.in("en");
        return all;
    }

    QString handOut(const QString& name, HandoutOptions::Answers answers) {
        HandoutExport handout(openLesson(EPIPHASE_TEST_DATA "/format-3.lesson"),
                              {.answers = answers, .frames = 5}, folder.filePath(name));
        std::optional<QString> failure;
        QObject::connect(&handout, &HandoutExport::finished,
                         [&](const QString& message) { failure = message; });
        handout.start();
        EXPECT_TRUE(waitUntil([&] { return failure.has_value(); }));
        EXPECT_EQ(failure, QString());
        return contentsOf(folder.filePath(name));
    }
};

TEST_F(LessonEditing, StepsAreAddedMovedReplacedDeletedAndUndone) {
    confirm(beginStep("A", 0));
    session.setParameter(0, 0.5);
    confirm(beginStep("B", 0));
    confirm(beginStep("C", 0));
    find<QAbstractButton>("step up").click();
    EXPECT_EQ(texts(), "ACB");
    session.setParameter(0, 0.25);
    find<QAbstractButton>("replace scene").click();
    EXPECT_EQ(parameter(window.lesson().step().scene, "b"), 0.25);
    find<QAbstractButton>("delete step").click();
    EXPECT_EQ(texts(), "AB");
    trigger("undo");
    EXPECT_EQ(texts(), "ACB");
    trigger("undo");
    EXPECT_EQ(parameter(window.lesson().step().scene, "b"), 0.5);
    ASSERT_TRUE(window.documents().lessonFiles().saveTo(folder.filePath("own.lesson")));
    EXPECT_FALSE(window.lesson().isModified());
    EXPECT_EQ(parameter(openLesson(folder.filePath("own.lesson").toStdString()).steps.at(0).scene, "b"), 0.7);
}

TEST_F(LessonEditing, TheEditorAndTheLessonFitASmallScreenTogether) {
    trigger("edit");
    confirm(beginStep("A", 0));
    EXPECT_LE(window.minimumSizeHint().width(), 1024);
}

TEST_F(LessonEditing, ABadGoalIsNamedAndTheTextIsKept) {
    QDialog& dialog = beginStep("Stop it", 1);
    find<QComboBox>("goal").setEditText("peak(Q) < 1");
    confirm(dialog);
    EXPECT_THAT(find<QLabel>("problem").text().toStdString(), HasSubstr("Q"));
    find<QComboBox>("goal").setEditText("R0 < 1");
    confirm(dialog);
    EXPECT_EQ(texts(), "Stop it");
    EXPECT_FALSE(window.lesson().isSolved());
    trigger("answer");
    ASSERT_TRUE(settle());
    EXPECT_LT(session.frame()->r0.value(), 1);
}

TEST_F(LessonEditing, AnUnsavedLessonIsNotClosedWithoutAQuestion) {
    confirm(beginStep("A", 0));
    EXPECT_TRUE(answering(QMessageBox::RejectRole, [&] { trigger("close lesson"); }));
    EXPECT_EQ(texts(), "A");
}

TEST_F(LessonEditing, AStudentsAnswersReachTheTeachersTable) {
    ASSERT_TRUE(window.documents().open(EPIPHASE_TEST_DATA "/format-3.lesson"));
    session.setParameter(0, 0.15);
    ASSERT_TRUE(settle());
    trigger("next");
    ASSERT_TRUE(settle());
    type("answer", "0,5");
    // This step hides its answers, so it gives no verdict.
    EXPECT_FALSE(window.lesson().isSolved());
    LessonFiles& files = window.documents().lessonFiles();
    ASSERT_TRUE(files.saveAnswersTo(folder.filePath("a.answers"), "<b>Student"));
    files.collectFrom(folder.path());
    ASSERT_TRUE(waitUntil([&] { return !childrenOf<GradebookDialog>(window).empty(); }));
    find<GradebookDialog>().saveTo(folder.filePath("marks.csv"));
    EXPECT_THAT(contentsOf(folder.filePath("marks.csv")).toStdString(), HasSubstr("<b>Student,a.answers,2,"));
}

TEST_F(LessonEditing, AHandoutHasItsAnswersOnlyIfAsked) {
    EXPECT_TRUE(handOut("key.html", HandoutOptions::Answers::Included).contains("data-number=\"0.5\""));
    const QString page = handOut("exam.html", HandoutOptions::Answers::Hidden);
    for (const char* answer : {"data-number", "data-correct", "It is", "persists"})
        EXPECT_FALSE(page.contains(answer)) << answer;
    EXPECT_TRUE(page.contains("Unstable"));
    EXPECT_TRUE(handOut("sheet.pdf", HandoutOptions::Answers::LeftOut).startsWith("%PDF"));
}

} // namespace
} // namespace epiphase
