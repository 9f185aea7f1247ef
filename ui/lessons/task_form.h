#pragma once

#include "core/lessons/lesson.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;
class QPlainTextEdit;
class QSpinBox;

namespace epiphase {

/// The fields that say what a step asks of the student.
class TaskForm : public QWidget {
public:
    TaskForm(const std::optional<LessonTask>& task, const std::vector<std::string>& suggestedGoals);

    /// A goal is not parsed yet. Throws InputError for a number or a choice that is not valid.
    [[nodiscard]] std::optional<LessonTask> task() const;

private:
    [[nodiscard]] std::optional<LessonTask::Kind> kind() const;
    void showRows();
    void readChoices(LessonTask& task) const;

    LessonTask original_;
    QFormLayout* form_;
    QComboBox* kind_;
    QComboBox* goal_;
    QLineEdit* number_;
    QLineEdit* tolerance_;
    QPlainTextEdit* choices_;
    QSpinBox* correct_;
    QLineEdit* explanation_;
};

} // namespace epiphase
