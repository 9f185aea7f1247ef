#include "ui/window/documents.h"

#include "core/base/capacity.h"
#include "core/base/unicode.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/files/catalogue.h"
#include "core/scene/files/document.h"
#include "core/scene/files/open.h"
#include "core/view/report/labels.h"
#include "ui/data/data_dialog.h"
#include "ui/support/awaited.h"
#include "ui/support/file_choice.h"
#include "ui/support/language.h"
#include "ui/support/questions.h"
#include "ui/support/safe_write.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QSettings>

namespace epiphase {
namespace {

bool endsIn(const QString& path, const char* ending) {
    return QFileInfo(path).suffix().toLower() == ending;
}

void addToRecentFiles(const QString& path) {
    QStringList files = Documents::recentFiles();
    files.removeAll(QFileInfo(path).absoluteFilePath());
    files.prepend(QFileInfo(path).absoluteFilePath());
    QSettings().setValue("recent", files.mid(0, 10));
}

/// Prefixes any error with the file's name.
template <typename Read>
auto withPathInErrors(const QString& path, const Read& read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(Text::pattern("%1: %2").arg(path.toStdString()).arg(error.diagnostic().located()));
    }
}

Scene sceneAt(const QString& path) {
    return awaited([&] { return withDefaultView(openScene(toPath(path))); });
}

Lesson lessonAt(const QString& path) {
    return awaited([&] { return openLesson(toPath(path)); });
}

std::string tableAt(const QString& path) {
    return awaited([&] {
        return withPathInErrors(path, [&] { return readBytes(toPath(path), capacity::tableBytes); });
    });
}

/// Whether a text file that failed to parse as a model is a table. One with an equals sign is taken to be a
/// faulty model.
bool holdsATable(const QString& path) {
    bool holds = false;
    failureOf([&] {
        const std::string bytes = readBytes(toPath(path), capacity::fileBytes);
        holds = bytes.find('=') == std::string::npos && readTable(bytes).times.size() > 1;
    });
    return holds;
}

} // namespace

Documents::Documents(Session& session, LessonProgress& lesson, QWidget& window)
    : session_(session), lesson_(lesson), window_(window), recovery_(session),
      lessonFiles_(session, lesson, window) {
    connect(&lessonFiles_, &LessonFiles::news, this, &Documents::news);
    connect(&lessonFiles_, &LessonFiles::saved, this, [this](const QString& path) {
        ++saves_;
        addToRecentFiles(path);
    });
}

QStringList Documents::recentFiles() {
    return QSettings().value("recent").toStringList();
}

void Documents::openBuiltIn(const std::string& id) {
    if (mayReplaceScene())
        session_.open(awaited([&] { return withDefaultView(builtInScene(id)); }));
}

void Documents::startBlank() {
    if (mayReplaceScene())
        session_.open(withDefaultView(Scene(buildModel(
            Tr::tr("# Type your equations here. F1 explains the language.").toStdString() + "\nx' = -x\n"))));
}

void Documents::chooseAndOpen() {
    const QString filter =
        Tr::tr("Models, lessons, exported pictures and data") +
        " (*.epiphase *.txt *.ode *.xml *.sbml *.lesson *.png *.csv *.tsv *.xlsx *.ods);;" +
        Tr::tr("All files") + " (*)";
    if (const QString path = chooseFileToOpen(&window_, Tr::tr("Open"), filter); !path.isEmpty())
        open(path);
}

void Documents::chooseAndOpenData(const std::function<void()>& onImported) {
    if (const QString path = chooseTableToOpen(&window_, Tr::tr("Open data")); !path.isEmpty())
        openData(path, onImported);
}

bool Documents::openData(const QString& path, const std::function<void()>& onImported) {
    return session_.attempt(
        [&] { DataDialog::read(session_, window_, QFileInfo(path).fileName(), tableAt(path), onImported); });
}

void Documents::pasteData() {
    const QString text = QGuiApplication::clipboard()->text();
    if (text.trimmed().isEmpty())
        emit session_.refused(Tr::tr("The clipboard holds no cells. Copy some in a spreadsheet first."));
    else
        DataDialog::read(session_, window_, Tr::tr("pasted cells"), text.toStdString());
}

bool Documents::open(const QString& path) {
    if (hasTableEnding(toPath(path)))
        return openData(path);
    // The file is read first, so that a damaged one asks no question and changes nothing.
    std::optional<Lesson> lesson;
    Scene scene;
    FileVersion file;
    const auto read = [&] {
        if (endsIn(path, "epiphase") || endsIn(path, "lesson"))
            file = FileVersion::onDisk(path);
        if (endsIn(path, "lesson"))
            lesson = lessonAt(path);
        else
            scene = sceneAt(path);
    };
    if (const auto failure = failureOf(read)) {
        if (holdsATable(path))
            return openData(path);
        emit session_.refused(plain(*failure));
        return false;
    }
    // A scene that is opened while a lesson is being made is meant for one of its steps.
    const bool keepsLesson = lesson || lesson_.isEditing();
    const int savesBefore = saves_;
    if (lesson ? !mayLeaveLesson() : !(keepsLesson ? mayLeaveStep() : mayDiscardWork()))
        return false;
    // The answer to the question may have saved over this very file.
    if (saves_ != savesBefore)
        session_.attempt(read);
    if (lesson) {
        lesson_.begin(std::move(*lesson), file);
        addToRecentFiles(path);
        return true;
    }
    if (!keepsLesson)
        lesson_.close();
    session_.open(std::move(scene), file);
    addToRecentFiles(path);
    if (!endsIn(path, "epiphase"))
        announceNotices();
    return true;
}

void Documents::announceNotices() {
    std::vector<Text> lines;
    for (const Diagnostic& notice : session_.scene().model->source.notices)
        if (lines.size() < 4)
            lines.push_back(notice.located());
    if (!lines.empty())
        emit news(plain(Text::join(lines, "\n")));
}

void Documents::beginLesson(std::string_view text) {
    if (mayLeaveLesson())
        session_.attempt([&] { lesson_.begin(awaited([&] { return readLesson(text); })); });
}

void Documents::goToStep(int step) {
    if (step >= 0 && step < std::ssize(lesson_.lesson().steps) && mayLeaveStep())
        lesson_.goTo(step);
}

void Documents::closeLesson() {
    if (mayLeaveLesson())
        lesson_.close();
}

void Documents::recover(const QString& copy) {
    if (endsIn(copy, "lesson")) {
        Lesson lesson;
        if (!session_.attempt([&] { lesson = lessonAt(copy); }) || !mayLeaveLesson())
            return;
        lesson_.begin(std::move(lesson), Recovery::originOf(copy), false);
        return lessonFiles_.recovery().takeOver(copy);
    }
    Scene scene;
    if (!session_.attempt([&] { scene = sceneAt(copy); }) || !mayReplaceScene())
        return;
    session_.open(std::move(scene), Recovery::originOf(copy), false);
    recovery_.takeOver(copy);
}

bool Documents::save() {
    return lesson_.isEditing() || lesson_.isModified() ? lessonFiles_.save() : saveScene();
}

bool Documents::saveAs() {
    return lesson_.isEditing() || lesson_.isModified() ? lessonFiles_.saveAs() : saveSceneAs();
}

bool Documents::saveScene() {
    return saveOver(
        window_, session_.file(), [this](const QString& path) { return saveTo(path); },
        [this] { return saveSceneAs(); });
}

bool Documents::saveSceneAs() {
    const About& about = session_.scene().model->source.about;
    QString stem = QFileInfo(session_.path()).completeBaseName();
    if (stem.isEmpty())
        stem = QString::fromStdString(about.id);
    if (stem.isEmpty())
        stem = plain(titleOf(about));
    const QString path =
        chooseFileToSave(&window_, Tr::tr("Save as"), {stem, {"epiphase"}, Tr::tr("Epiphase scene")});
    return !path.isEmpty() && saveTo(path);
}

bool Documents::saveTo(const QString& path) {
    session_.endGesture();
    emit aboutToReadScene();
    if (!session_.attempt([&] { writeSafely(path, writeDocument(session_.scene())); }))
        return false;
    ++saves_;
    session_.markSaved(FileVersion::onDisk(path));
    addToRecentFiles(path);
    const bool unfinished = session_.scene().draft.has_value();
    emit news((unfinished ? Tr::tr("Saved %1, with the unfinished equations and the last valid ones.")
                          : Tr::tr("Saved %1."))
                  .arg(path));
    return true;
}

bool Documents::mayReplaceScene() {
    emit aboutToReadScene();
    return !session_.holdsOwnWork() || mayDiscardScene();
}

bool Documents::mayLeaveStep() {
    emit aboutToReadScene();
    return !lesson_.isOpen() || !session_.holdsOwnModel() || mayDiscardScene();
}

bool Documents::mayLeaveLesson() {
    return mayLeaveStep() && lessonFiles_.mayClose();
}

bool Documents::mayDiscardWork() {
    if (!session_.hasUnsavedSceneAside())
        return lessonFiles_.mayClose() && mayDiscardScene();
    // The question must be about a scene that the user can see.
    if (!mayLeaveLesson())
        return false;
    lesson_.close();
    return mayDiscardScene();
}

bool Documents::mayDiscardScene() {
    emit aboutToReadScene();
    return !session_.isModified() ||
           saveOrDiscard(window_, Tr::tr("This scene has unsaved changes."), [this] { return saveScene(); });
}

} // namespace epiphase
