#pragma once

#include "ui/plot/theme.h"
#include "ui/state/lesson_progress.h"

#include <QWidget>

namespace epiphase {

/// The lesson's title, the list of its steps, and the buttons that edit them.
class LessonTools : public QWidget {
    Q_OBJECT

public:
    LessonTools(Session& session, LessonProgress& progress, const Theme& theme, QWidget* parent);

signals:
    void stepRequested(int step);
};

} // namespace epiphase
