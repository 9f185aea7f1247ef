#pragma once

#include "ui/controls/card.h"
#include "ui/state/lesson_progress.h"

namespace epiphase {

/// The current step's text and task, and the tools for editing the lesson. It is hidden while no lesson is
/// open.
class LessonPane : public Card {
    Q_OBJECT

public:
    LessonPane(Session& session, LessonProgress& progress, const Theme& theme, bool presenting,
               QWidget* parent);

signals:
    void stepRequested(int step);
    void closeRequested();
    void handInRequested();
};

} // namespace epiphase
