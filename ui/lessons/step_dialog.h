#pragma once

#include "ui/plot/theme.h"
#include "ui/state/lesson_progress.h"

class QWidget;

namespace epiphase {

/// Asks for the text and the task of a step that shows the present scene. Without a lesson, it begins one.
void addSceneAsStep(Session& session, LessonProgress& progress, const Theme& theme, QWidget& window);
/// Asks for the present step's text and task, and keeps its scene.
void editStep(Session& session, LessonProgress& progress, const Theme& theme, QWidget& window);
/// Gives the present step the present scene, and finds its goal's solution again.
void replaceSceneOfStep(Session& session, LessonProgress& progress);

} // namespace epiphase
