#include "ui/lessons/step_dialog.h"

#include "core/lessons/goals.h"
#include "ui/controls/text_view.h"
#include "ui/lessons/task_form.h"
#include "ui/support/awaited.h"
#include "ui/support/dialog_parts.h"
#include "ui/support/language.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QScrollArea>

namespace epiphase {
namespace {

/// Solves the step's goal, if it has one. Returns what the teacher should know about it, or nothing.
Text prepareAndCheck(LessonStep& step) {
    if (!step.task || step.task->kind != LessonTask::Kind::Goal)
        return {};
    const bool isMetAlready = awaited([&] {
        prepareGoal(step);
        return isMet(*step.task, *buildFrame({step.scene}));
    });
    presentTaskParameters(step);
    if (isMetAlready)
        return Text::tr("The scene meets this goal already.");
    return step.task->hasSolution() ? Text{}
                                    : Text::tr("None of the sliders shown when presenting reaches this goal "
                                               "alone, so there is no answer to show.");
}

Scene sceneForAStep(Session& session) {
    session.endGesture();
    if (session.scene().draft)
        throw InputError(Text::tr("The equations have an error. Correct it first."));
    return session.scene();
}

class StepDialog : public QDialog {
public:
    StepDialog(LessonStep step, const Session& session, const Theme& theme, QWidget& window,
               std::function<void(LessonStep)> commit)
        : QDialog(&window), step_(std::move(step)), commit_(std::move(commit)),
          text_(new QPlainTextEdit(forEditing(step_.text))),
          task_(new TaskForm(step_.task, session.frame() && session.frame()->scene.model == step_.scene.model
                                             ? suggestedGoals(*session.frame())
                                             : std::vector<std::string>())),
          problem_(makePlainLabel()) {
        setWindowTitle(Tr::tr("Text and task"));
        setObjectName("step dialog");
        setAttribute(Qt::WA_DeleteOnClose);
        text_->setObjectName("step text");
        text_->setAccessibleName(Tr::tr("Text"));
        text_->setPlaceholderText(Tr::tr("What the class reads beside this scene. Mathematics goes between "
                                         "dollar signs: $R_0 = \\beta/\\gamma$."));
        text_->setTabChangesFocus(true);
        problem_->setObjectName("problem");
        QDialogButtonBox* buttons = makeButtons(*this, Tr::tr("OK"));
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(text_, 3);
        layout->addWidget(makePreview(theme), 2);
        layout->addWidget(task_);
        layout->addWidget(problem_);
        layout->addWidget(buttons);
        resizeInLines(*this, {38, 30});
        connect(buttons, &QDialogButtonBox::accepted, this, [this] {
            if (const auto failure = anyFailureOf([this] { finish(); }))
                problem_->setText(plain(*failure));
        });
    }

private:
    QWidget* makePreview(const Theme& theme) {
        auto* preview = new TextView(theme, 1.08);
        auto* scroll = new QScrollArea;
        scroll->setWidget(preview);
        scroll->setWidgetResizable(true);
        scroll->setFrameShape(QFrame::NoFrame);
        scroll->setFocusPolicy(Qt::NoFocus);
        const auto show = [this, preview] {
            preview->setText(withMathematics(asTyped(text_->toPlainText())));
        };
        connect(text_, &QPlainTextEdit::textChanged, this, show);
        show();
        return scroll;
    }

    /// A doubtful goal is accepted when it is confirmed.
    void finish() {
        LessonStep step = step_;
        step.text = asTyped(text_->toPlainText(), step_.text);
        step.task = task_->task();
        if (const Text doubt = prepareAndCheck(step);
            !doubt.empty() && std::exchange(doubtedGoal_, step.task->goalText) != step.task->goalText)
            return problem_->setText(plain(Text::tr("%1 Press OK again to keep it.").arg(doubt)));
        commit_(std::move(step));
        accept();
    }

    LessonStep step_;
    std::function<void(LessonStep)> commit_;
    QPlainTextEdit* text_;
    TaskForm* task_;
    QLabel* problem_;
    std::string doubtedGoal_;
};

} // namespace

void addSceneAsStep(Session& session, LessonProgress& progress, const Theme& theme, QWidget& window) {
    session.attempt([&] {
        const auto add = [&progress](LessonStep step) { progress.addStep(std::move(step)); };
        (new StepDialog({.scene = sceneForAStep(session)}, session, theme, window, add))->open();
    });
}

void editStep(Session& session, LessonProgress& progress, const Theme& theme, QWidget& window) {
    if (!progress.isOpen())
        return;
    session.endGesture();
    const auto replace = [&progress](LessonStep step) { progress.replaceStep(std::move(step)); };
    (new StepDialog(progress.step(), session, theme, window, replace))->open();
}

void replaceSceneOfStep(Session& session, LessonProgress& progress) {
    session.attempt([&] {
        LessonStep step{progress.step().text, sceneForAStep(session), {}, progress.step().task};
        const Text doubt = prepareAndCheck(step);
        progress.replaceStep(std::move(step));
        if (!doubt.empty())
            emit session.refused(plain(doubt));
    });
}

} // namespace epiphase
