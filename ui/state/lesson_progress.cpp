#include "ui/state/lesson_progress.h"

#include "ui/support/language.h"

namespace epiphase {

LessonProgress::LessonProgress(Session& session) : session_(session) {
    connect(&session, &Session::frameArrived, this, &LessonProgress::check);
}

void LessonProgress::begin(Lesson lesson) {
    session_.setAside();
    lesson_ = std::move(lesson);
    goTo(0);
}

void LessonProgress::close() {
    lesson_ = {};
    session_.bringBack();
    emit changed();
}

void LessonProgress::goTo(int step) {
    if (step < 0 || step >= std::ssize(lesson_.steps))
        return;
    step_ = step;
    solved_ = false;
    session_.open(this->step().scene);
    emit changed();
}

void LessonProgress::showSolution() {
    if (!isOpen() || !step().task)
        return;
    session_.change(Tr::tr("show the answer"), [this](Scene& scene) {
        scene = step().scene;
        apply(step().task->solution, scene);
    });
}

void LessonProgress::check() {
    if (!isOpen() || !step().task || solved_ || !session_.frameIsCurrent() ||
        session_.scene().model != step().scene.model)
        return;
    solved_ = isMet(*step().task, *session_.frame());
    if (solved_)
        emit changed();
}

} // namespace epiphase
