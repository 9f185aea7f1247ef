#pragma once

#include "core/lessons/lesson.h"
#include "ui/state/session.h"

namespace epiphase {

/// The current position in a lesson. Each step sets its scene, and a task is checked against every frame.
class LessonProgress : public QObject {
    Q_OBJECT

public:
    explicit LessonProgress(Session& session);

    void begin(Lesson lesson);
    void close();
    /// Does nothing past either end.
    void goTo(int step);
    void showSolution();

    [[nodiscard]] bool isOpen() const { return !lesson_.steps.empty(); }
    [[nodiscard]] const Lesson& lesson() const { return lesson_; }
    [[nodiscard]] int stepIndex() const { return step_; }
    [[nodiscard]] const LessonStep& step() const { return lesson_.steps[step_]; }
    [[nodiscard]] bool isSolved() const { return solved_; }

signals:
    void changed();

private:
    void check();

    Session& session_;
    Lesson lesson_;
    int step_ = 0;
    bool solved_ = false;
};

} // namespace epiphase
