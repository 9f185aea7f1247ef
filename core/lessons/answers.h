#pragma once

#include "core/lessons/lesson.h"

// A student's answers to a lesson, and their file, which docs/teaching.md describes.
namespace epiphase {

struct Answer {
    std::string text{}; ///< A number or free text, as it was typed.
    std::optional<int> choice{};
    std::optional<SceneChange> settings{}; ///< For a goal: the values, the orbits and the time span.
};

struct AnswerSheet {
    std::string lesson{}; ///< Its title.
    std::string student{};
    std::map<int, Answer> answers{}; ///< By the task's id.
};

std::string writeAnswers(const AnswerSheet& sheet);
/// Throws InputError.
AnswerSheet readAnswers(std::string_view bytes);

/// What a student changed in a step's scene that can bear on its goal.
SceneChange settingsIn(const Scene& scene, const Scene& original);

enum class Mark { Unanswered, Right, Wrong, ForTheTeacher };

/// The mark for a number, a choice or free text. Text that is not a number is left to the teacher.
Mark markOf(const LessonTask& task, const Answer& answer);
/// The answer in words. A choice is its letter, and a goal the values that the student set.
Text describeAnswer(const LessonTask& task, const Answer& answer);
/// The right answer in words; empty for free text.
Text describeSolution(const LessonTask& task);
/// "a)", "b)" and so on.
std::string letterOfChoice(int choice);

} // namespace epiphase
