#include "ui/lessons/lesson_files.h"

#include "ui/lessons/gradebook_dialog.h"
#include "ui/lessons/handout_dialog.h"
#include "ui/support/awaited.h"
#include "ui/support/file_choice.h"
#include "ui/support/language.h"
#include "ui/support/questions.h"
#include "ui/support/safe_write.h"

#include <QFileInfo>
#include <QInputDialog>

namespace epiphase {

LessonFiles::LessonFiles(Session& session, LessonProgress& lesson, QWidget& window)
    : session_(session), lesson_(lesson), window_(window), recovery_(session, lesson) {}

bool LessonFiles::save() {
    return saveOver(
        window_, lesson_.file(), [this](const QString& path) { return saveTo(path); },
        [this] { return saveAs(); });
}

bool LessonFiles::saveAs() {
    const QString own = QFileInfo(lesson_.file().path).completeBaseName();
    const FileToSave wanted{
        own.isEmpty() ? plain(titleOf(lesson_.lesson())) : own, {"lesson"}, Tr::tr("Epiphase lesson")};
    const QString path = chooseFileToSave(&window_, Tr::tr("Save the lesson"), wanted);
    return !path.isEmpty() && saveTo(path);
}

bool LessonFiles::saveTo(const QString& path) {
    if (!session_.attempt([&] { writeSafely(path, writeLesson(lesson_.lesson())); }))
        return false;
    lesson_.markSaved(FileVersion::onDisk(path));
    emit saved(path);
    const bool sceneDiffers = session_.scene() != lesson_.step().scene;
    emit news(
        (sceneDiffers
             ? Tr::tr(
                   "Saved %1. The scene on the screen is not in it until you add it or replace the step's.")
             : Tr::tr("Saved %1."))
            .arg(path));
    return true;
}

bool LessonFiles::saveAnswers() {
    QInputDialog question(&window_);
    question.setWindowTitle(Tr::tr("Save my answers"));
    question.setLabelText(Tr::tr("Your name"));
    question.setCancelButtonText(Tr::tr("Cancel"));
    question.setTextValue(student_);
    do {
        if (question.exec() != QDialog::Accepted)
            return false;
        student_ = question.textValue().trimmed();
    } while (student_.isEmpty());
    const QString path =
        chooseFileToSave(&window_, question.windowTitle(), {student_, {"answers"}, Tr::tr("Answers")});
    return !path.isEmpty() && saveAnswersTo(path, student_);
}

bool LessonFiles::saveAnswersTo(const QString& path, const QString& student) {
    if (!session_.attempt(
            [&] { writeSafely(path, writeAnswers(lesson_.answerSheet(student.toStdString()))); }))
        return false;
    lesson_.markAnswersSaved();
    emit news(Tr::tr("Saved %1.").arg(path));
    return true;
}

bool LessonFiles::mayClose() {
    if (lesson_.isModified() &&
        !saveOrDiscard(window_, Tr::tr("This lesson has unsaved changes."), [this] { return save(); }))
        return false;
    return !lesson_.hasUnsavedAnswers() ||
           saveOrDiscard(window_, Tr::tr("Your answers are not saved."), [this] { return saveAnswers(); });
}

void LessonFiles::handOut() {
    auto* dialog = new HandoutDialog(lesson_.lesson(), &window_);
    connect(dialog, &HandoutDialog::exported, this, &LessonFiles::news);
    dialog->open();
}

void LessonFiles::chooseAndCollect() {
    if (const QString folder = chooseFolder(&window_, Tr::tr("The folder with the students' answers"));
        !folder.isEmpty())
        collectFrom(folder);
}

void LessonFiles::collectFrom(const QString& folder) {
    session_.attempt([&] {
        const Lesson lesson = lesson_.lesson();
        Gradebook book = awaited([&] { return collectAnswers(lesson, toPath(folder)); });
        (new GradebookDialog(std::move(book), titleOf(lesson), &window_))->open();
    });
}

} // namespace epiphase
