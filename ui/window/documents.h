#pragma once

#include "ui/state/lesson_progress.h"
#include "ui/state/recovery.h"

#include <QWidget>

namespace epiphase {

/// Opening and saving, and the question that comes before work is dropped. Failures go to Session::refused().
class Documents : public QObject {
    Q_OBJECT

public:
    Documents(Session& session, LessonProgress& lesson, QWidget& window);

    void openBuiltIn(const std::string& id);
    void startBlank();
    void chooseAndOpen();
    void chooseAndOpenData();
    void pasteData();
    /// A model, a saved scene, an exported PNG or a lesson; or a table, which joins the present model.
    bool open(const QString& path);
    void beginLesson(std::string_view text);
    void stepLesson(int direction);
    /// Takes up the copy that a crash left, and removes it.
    void recover(const QString& copy);

    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    /// Asks, if there is unsaved work, and returns whether to go on.
    bool mayDiscardWork();

    static QStringList recentFiles();

signals:
    void news(const QString& message);
    /// The scene is about to be saved or dropped, and must first take in what is still being typed.
    void aboutToReadScene();

private:
    bool attempt(const std::function<void()>& action);
    bool openData(const QString& path);
    /// Slider moves in a built-in model are no reason to interrupt a class; undo brings them back.
    bool mayMoveOn();
    void announceNotices();

    Session& session_;
    LessonProgress& lesson_;
    QWidget& window_;
    Recovery recovery_;
    int saves_ = 0;
};

} // namespace epiphase
