#pragma once

#include "core/lessons/answers.h"
#include "ui/state/session.h"

namespace epiphase {

/// The open lesson, the position in it, and the student's answers. Each step sets its scene, and a goal is
/// checked against every frame. Every move and edit is a step of the session's history.
class LessonProgress : public QObject {
    Q_OBJECT

public:
    explicit LessonProgress(Session& session);

    void begin(Lesson lesson, const FileVersion& file = {}, bool isSaved = true);
    void close();
    /// Does nothing past either end.
    void goTo(int step);

    [[nodiscard]] bool isOpen() const { return !lesson().steps.empty(); }
    [[nodiscard]] const Lesson& lesson() const { return *state_.lesson; }
    [[nodiscard]] int stepIndex() const { return state_.step; }
    [[nodiscard]] const LessonStep& step() const { return lesson().steps[state_.step]; }

    [[nodiscard]] bool isEditing() const { return isOpen() && state_.document->isEditing; }
    void setEditing(bool editing);
    /// Adds a step after the present one, or begins a lesson with it.
    void addStep(LessonStep step);
    void replaceStep(LessonStep step);
    /// `direction` is -1 or 1.
    void moveStep(int direction);
    /// Removing the only step closes the lesson.
    void removeStep();
    void setTitle(Localised title);

    [[nodiscard]] bool isModified() const { return isOpen() && state_.lesson != state_.document->saved; }
    [[nodiscard]] const FileVersion& file() const { return state_.document->file; }
    void markSaved(const FileVersion& file);

    /// Whether the step's task has been answered rightly, or its answer shown.
    [[nodiscard]] bool isSolved() const { return solved_; }
    void showSolution();
    /// The answer to the step's task so far.
    [[nodiscard]] Answer answer() const;
    /// An answer given in front of a class is not worth a question about saving it.
    void setAnswer(Answer answer, bool isOwnWork);
    [[nodiscard]] AnswerSheet answerSheet(const std::string& student) const;
    [[nodiscard]] bool hasUnsavedAnswers() const { return isOpen() && state_.document->hasUnsavedAnswers; }
    void markAnswersSaved() { state_.document->hasUnsavedAnswers = false; }

signals:
    /// The lesson, the step or the mode has changed.
    void changed();
    void answered();

private:
    /// What lasts through the edits of one lesson.
    struct Document {
        FileVersion file{};
        std::shared_ptr<const Lesson> saved{};
        bool isEditing = false;
        std::map<int, Answer> answers{};
        std::set<int> goalsMet{};
        bool hasUnsavedAnswers = false;
    };

    struct State {
        std::shared_ptr<const Lesson> lesson = std::make_shared<const Lesson>();
        int step = 0;
        std::shared_ptr<Document> document = std::make_shared<Document>();
    };

    class Command;

    void moveTo(const QString& name, State next, bool showsScene);
    void edit(const QString& name, Lesson edited, int step, bool showsScene);
    void restore(const State& state);
    void checkGoal();

    Session& session_;
    State state_;
    bool solved_ = false;
    bool revealed_ = false;
};

} // namespace epiphase
