#pragma once

#include "core/lessons/lesson.h"

#include <QString>

// The forms of a lesson's web page. resources/page.html has the script that works them.
namespace epiphase {

/// Typeset, with all of the user's text escaped.
QString htmlOf(const Text& text);
/// `isWithinReach` says whether some position of the page's slider meets a goal.
QString taskHtml(const LessonTask& task, bool withAnswer, bool isWithinReach);
QString answerFormHtml(const std::string& lessonTitle);

} // namespace epiphase
