#pragma once

#include "ui/controls/text_view.h"
#include "ui/state/lesson_progress.h"

class QPushButton;
class QVBoxLayout;

namespace epiphase {

/// The present step's task: the field for its answer, and the verdict.
class TaskView : public QWidget {
public:
    /// `textSize` is relative to the body text.
    TaskView(LessonProgress& progress, const Theme& theme, double textSize, bool presenting);

private:
    void showTask();
    void showVerdict();
    QWidget* makeNumberField();
    QWidget* makeChoices(const LessonTask& task);
    QWidget* makeTextField();

    LessonProgress& progress_;
    Theme theme_;
    double textSize_;
    bool presenting_;
    QVBoxLayout* layout_;
    QWidget* field_ = nullptr;
    TextView* verdict_;
    QPushButton* reveal_;
};

} // namespace epiphase
