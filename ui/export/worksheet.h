#pragma once

#include "core/lessons/lesson.h"

namespace epiphase {

/// What to compute for a step's figure.
FrameRequest worksheetRequest(const Scene& scene);
/// A PDF on A4 paper, with each step's text, equations, figure and task. Without the answers, it leaves room
/// for them.
std::string worksheetOf(const Lesson& lesson, const std::vector<FramePointer>& frames, Look look,
                        bool withAnswers);

} // namespace epiphase
