#pragma once

#include "ui/controls/card.h"
#include "ui/state/lesson_progress.h"

namespace epiphase {

/// The current step's text and task. It is hidden while no lesson is open.
class LessonPane : public Card {
    Q_OBJECT

public:
    LessonPane(LessonProgress& progress, const Theme& theme, bool presenting, QWidget* parent);

signals:
    /// `direction` is -1 or 1.
    void stepRequested(int direction);
    void closeRequested();
};

} // namespace epiphase
