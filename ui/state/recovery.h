#pragma once

#include "ui/state/lesson_progress.h"
#include "ui/support/background_task.h"

#include <QLockFile>
#include <QTimer>

namespace epiphase {

/// Keeps a copy of unsaved work in the user's data folder, and removes it on an orderly exit.
/// A copy whose lock has no living owner was left by a crash.
class Recovery : public QObject {
public:
    /// Keeps the scene.
    explicit Recovery(Session& session);
    /// Keeps the lesson.
    Recovery(Session& session, LessonProgress& lesson);
    ~Recovery() override;

    /// The newest copy left by a crash; empty if there is none.
    static QString findAbandoned();
    static QString folder();
    /// The file from which the work in a copy came, if any.
    static FileVersion originOf(const QString& copy);
    static bool remove(const QString& copy);
    /// Adopts an abandoned copy by renaming it, so that a copy exists at all times.
    void takeOver(const QString& copy);

private:
    struct Work {
        std::function<std::string()> write; ///< Runs on another thread.
        FileVersion file;
    };

    Recovery(Session& session, const QString& ending, std::function<std::optional<Work>()> unsaved);
    void scheduleCopy();
    void keepCopy();

    Session& session_;
    std::function<std::optional<Work>()> unsaved_;
    QString path_;
    QLockFile lock_;
    QTimer timer_;
    bool warned_ = false;
    BackgroundTask task_;
};

} // namespace epiphase
