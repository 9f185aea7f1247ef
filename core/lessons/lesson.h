#pragma once

#include "core/lessons/measure.h"
#include <filesystem>

namespace epiphase {

/// A number that a lesson's text states, and the measure that must give it.
struct Fact {
    std::string measure{};
    double value = 0;
};

/// What a step asks of the student.
struct LessonTask {
    enum class Kind { Goal, Number, Choice, FreeText };

    Kind kind = Kind::Goal;
    int id = 0; ///< Identifies it in students' answers, wherever its step is moved.
    std::string goalText{};
    std::vector<Inequality> goal{};
    SceneChange solution{};
    double number = 0;
    double tolerance = 0;
    std::vector<Localised> choices{};
    int correctChoice = 0;
    Localised success{}; ///< Shown with the right answer. For free text it is the expected answer.
    std::vector<Fact> facts{};

    /// Whether there is an answer to show.
    [[nodiscard]] bool hasSolution() const;
};

struct LessonStep {
    Localised text{};
    Scene scene{};
    std::vector<Fact> facts{};
    std::optional<LessonTask> task{};
};

struct Lesson {
    Localised title{};
    std::vector<LessonStep> steps{};
};

/// The format is in docs/teaching.md.
Lesson readLesson(std::string_view text);
/// An error names the file.
Lesson openLesson(const std::filesystem::path& path);
Localised readLessonTitle(std::string_view text);
/// Its title, or a word for a lesson without one.
Text titleOf(const Lesson& lesson);
/// Each step is written whole, so that it does not depend on those before it.
std::string writeLesson(const Lesson& lesson);
bool isMet(const LessonTask& task, const Frame& frame);
/// Throws InputError unless there is a sensible number of choices, and the correct one is among them.
void checkChoices(const LessonTask& task);
/// Null if there is none.
const LessonStep* stepWithTask(const Lesson& lesson, int id);
/// Makes presentation mode show the sliders that the task's solution moves.
void presentTaskParameters(LessonStep& step);

} // namespace epiphase
