#pragma once

#include "ui/state/recovery.h"

#include <QWidget>

namespace epiphase {

/// Saves the open lesson and the student's answers, hands the lesson out and collects the answers. Failures
/// go to Session::refused().
class LessonFiles : public QObject {
    Q_OBJECT

public:
    LessonFiles(Session& session, LessonProgress& lesson, QWidget& window);

    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    /// Asks for the student's name, and then for the file.
    bool saveAnswers();
    bool saveAnswersTo(const QString& path, const QString& student);
    /// Asks, if the lesson or the answers are not saved, and returns whether to go on.
    bool mayClose();

    void handOut();
    void chooseAndCollect();
    void collectFrom(const QString& folder);
    Recovery& recovery() { return recovery_; }

signals:
    void news(const QString& message);
    void saved(const QString& path);

private:
    Session& session_;
    LessonProgress& lesson_;
    QWidget& window_;
    Recovery recovery_;
    QString student_;
};

} // namespace epiphase
