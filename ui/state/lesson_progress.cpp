#include "ui/state/lesson_progress.h"

#include "core/base/capacity.h"
#include "ui/support/language.h"

namespace epiphase {
namespace {

/// An id above all in use. Those of deleted last tasks may come again.
int nextTaskId(const Lesson& lesson) {
    int id = 1;
    for (const LessonStep& step : lesson.steps)
        id = std::max(id, step.task ? step.task->id + 1 : 1);
    return id;
}

void identifyTask(LessonStep& step, const Lesson& lesson) {
    if (step.task && step.task->id == 0)
        step.task->id = nextTaskId(lesson);
}

} // namespace

class LessonProgress::Command : public QUndoCommand {
public:
    Command(LessonProgress& progress, State after)
        : progress_(progress), before_(progress.state_), after_(std::move(after)) {}

    void undo() override { progress_.restore(before_); }
    void redo() override { progress_.restore(after_); }

private:
    LessonProgress& progress_;
    State before_;
    State after_;
};

LessonProgress::LessonProgress(Session& session) : session_(session) {
    connect(&session, &Session::frameArrived, this, &LessonProgress::checkGoal);
}

void LessonProgress::restore(const State& state) {
    state_ = state;
    solved_ = revealed_ = false;
    if (isOpen())
        session_.setAside();
    else
        session_.forgetAside();
    emit changed();
}

void LessonProgress::moveTo(const QString& name, State next, bool showsScene) {
    session_.endGesture();
    QUndoStack& history = session_.history();
    history.beginMacro(name);
    // In this order, undo and redo too set aside the user's own scene and not a step's.
    if (next.lesson->steps.empty())
        session_.bringBack();
    history.push(new Command(*this, std::move(next)));
    if (isOpen() && showsScene)
        session_.open(step().scene);
    history.endMacro();
}

void LessonProgress::begin(Lesson lesson, const FileVersion& file, bool isSaved) {
    State next{std::make_shared<const Lesson>(std::move(lesson))};
    *next.document = {file, isSaved ? next.lesson : nullptr, !isSaved};
    moveTo(Tr::tr("open the lesson"), std::move(next), true);
}

void LessonProgress::close() {
    if (isOpen())
        moveTo(Tr::tr("close the lesson"), {}, false);
}

void LessonProgress::goTo(int step) {
    if (step >= 0 && step < std::ssize(lesson().steps))
        moveTo(Tr::tr("go to another step"), {state_.lesson, step, state_.document}, true);
}

void LessonProgress::setEditing(bool editing) {
    state_.document->isEditing = editing;
    emit changed();
}

void LessonProgress::edit(const QString& name, Lesson edited, int step, bool showsScene) {
    const std::shared_ptr<Document> document = isOpen() ? state_.document : std::make_shared<Document>();
    document->isEditing = true;
    moveTo(name, {std::make_shared<const Lesson>(std::move(edited)), step, document}, showsScene);
}

void LessonProgress::addStep(LessonStep step) {
    if (std::ssize(lesson().steps) >= capacity::lessonSteps)
        throw InputError(Text::tr("A lesson has from 1 to %1 steps.").arg(capacity::lessonSteps));
    Lesson edited = lesson();
    const int index = isOpen() ? state_.step + 1 : 0;
    if (!isOpen())
        edited.title = step.scene.model->source.about.title;
    identifyTask(step, edited);
    edited.steps.insert(edited.steps.begin() + index, std::move(step));
    edit(Tr::tr("add a step"), std::move(edited), index, true);
}

void LessonProgress::replaceStep(LessonStep step) {
    Lesson edited = lesson();
    identifyTask(step, edited);
    const bool hasNewScene = step.scene != this->step().scene;
    edited.steps[state_.step] = std::move(step);
    edit(Tr::tr("change a step"), std::move(edited), state_.step, hasNewScene);
}

void LessonProgress::moveStep(int direction) {
    const int target = state_.step + direction;
    if (target < 0 || target >= std::ssize(lesson().steps))
        return;
    Lesson edited = lesson();
    std::swap(edited.steps[state_.step], edited.steps[target]);
    edit(Tr::tr("move a step"), std::move(edited), target, false);
}

void LessonProgress::removeStep() {
    Lesson edited = lesson();
    edited.steps.erase(edited.steps.begin() + state_.step);
    const int index = std::clamp(static_cast<int>(edited.steps.size()) - 1, 0, state_.step);
    edit(Tr::tr("delete a step"), std::move(edited), index, true);
}

void LessonProgress::setTitle(Localised title) {
    Lesson edited = lesson();
    edited.title = std::move(title);
    edit(Tr::tr("change the lesson's title"), std::move(edited), state_.step, false);
}

void LessonProgress::markSaved(const FileVersion& file) {
    state_.document->file = file;
    state_.document->saved = state_.lesson;
    emit changed();
}

void LessonProgress::showSolution() {
    if (!isOpen() || !step().task || !step().task->hasSolution())
        return;
    revealed_ = true;
    if (step().task->kind == LessonTask::Kind::Goal) {
        session_.change(Tr::tr("show the answer"), [this](Scene& scene) {
            scene = step().scene;
            apply(step().task->solution, scene);
        });
        return;
    }
    solved_ = true;
    emit answered();
}

Answer LessonProgress::answer() const {
    const std::map<int, Answer>& answers = state_.document->answers;
    const auto found = isOpen() && step().task ? answers.find(step().task->id) : answers.end();
    return found == answers.end() ? Answer{} : found->second;
}

void LessonProgress::setAnswer(Answer answer, bool isOwnWork) {
    if (!isOpen() || !step().task)
        return;
    solved_ = revealed_ || (!step().scene.hidesAnswers && markOf(*step().task, answer) == Mark::Right);
    state_.document->answers[step().task->id] = std::move(answer);
    state_.document->hasUnsavedAnswers |= isOwnWork && !isEditing();
    emit answered();
}

AnswerSheet LessonProgress::answerSheet(const std::string& student) const {
    return {lesson().title.in(languageCodes.of(currentLanguage())), student, state_.document->answers};
}

/// The answer to a goal is the last setting that met it, or the last tried if none did.
void LessonProgress::checkGoal() {
    if (!isOpen() || !step().task || step().task->kind != LessonTask::Kind::Goal ||
        !session_.frameIsCurrent() || session_.scene().model != step().scene.model)
        return;
    const LessonTask& task = *step().task;
    Document& document = *state_.document;
    const bool met = isMet(task, *session_.frame());
    const bool hasTried = session_.scene().runSettings != step().scene.runSettings || met;
    if (!revealed_ && hasTried && (met || !document.goalsMet.contains(task.id))) {
        document.answers[task.id].settings = settingsIn(session_.scene(), step().scene);
        if (met)
            document.goalsMet.insert(task.id);
    }
    if (met && !std::exchange(solved_, true))
        emit answered();
}

} // namespace epiphase
