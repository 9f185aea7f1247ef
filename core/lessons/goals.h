#pragma once

#include "core/lessons/lesson.h"

namespace epiphase {

/// Goals that a teacher is likely to set on this frame, in the language of measures.
std::vector<std::string> suggestedGoals(const Frame& frame);

/// Parses the task's goal for the step's model, and looks for a solution along each slider that the step
/// presents: the middle of the widest run of sampled values that meet the goal. A solution that still meets
/// it is kept. Throws InputError if the goal cannot be read.
void prepareGoal(LessonStep& step);

} // namespace epiphase
