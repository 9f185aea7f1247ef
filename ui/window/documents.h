#pragma once

#include "ui/lessons/lesson_files.h"

#include <QWidget>

namespace epiphase {

/// Opens and saves documents, and asks before unsaved work is discarded. Failures go to Session::refused().
class Documents : public QObject {
    Q_OBJECT

public:
    Documents(Session& session, LessonProgress& lesson, QWidget& window);

    void openBuiltIn(const std::string& id);
    void startBlank();
    void chooseAndOpen();
    void chooseAndOpenData(const std::function<void()>& onImported = {});
    void pasteData();
    /// Opens a model, a saved scene, an exported PNG or a lesson. A table is imported into the current model.
    bool open(const QString& path);
    void beginLesson(std::string_view text);
    void goToStep(int step);
    /// Brings back the scene from before the lesson.
    void closeLesson();
    /// Opens the copy that a crash left, and adopts it as the current recovery file.
    void recover(const QString& copy);

    LessonFiles& lessonFiles() { return lessonFiles_; }

    /// These two save the lesson while it is being edited, and otherwise the scene.
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    /// Asks, if there is unsaved work, and returns whether to go on.
    bool mayDiscardWork();

    static QStringList recentFiles();

signals:
    void news(const QString& message);
    /// The scene is about to be saved or discarded, so text still being edited must be stored in it first.
    void aboutToReadScene();

private:
    bool openData(const QString& path, const std::function<void()>& onImported = {});
    /// Like mayDiscardWork(), but does not ask about slider moves in a built-in model, which undo can
    /// restore.
    bool mayReplaceScene();
    /// A lesson's tasks ask for pinned runs and panels, so those are no reason to ask either.
    bool mayLeaveStep();
    bool mayLeaveLesson();
    bool mayDiscardScene();
    bool saveScene();
    bool saveSceneAs();
    void announceNotices();

    Session& session_;
    LessonProgress& lesson_;
    QWidget& window_;
    Recovery recovery_;
    LessonFiles lessonFiles_;
    int saves_ = 0;
};

} // namespace epiphase
