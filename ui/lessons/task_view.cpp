#include "ui/lessons/task_view.h"

#include "ui/controls/card.h"
#include "ui/support/language.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRadioButton>

namespace epiphase {
namespace {

/// A radio button with a typeset label, which also chooses it.
class ChoiceRow : public QWidget {
public:
    ChoiceRow(const Theme& theme, double textSize, const Text& words) : button(new QRadioButton) {
        auto* label = new TextView(theme, textSize);
        label->setText(words);
        button->setAccessibleName(plain(words));
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins({});
        row->setSpacing(theme.px(2));
        button->setFixedHeight(qCeil(1.5 * theme.font(textSize).pixelSize()));
        row->addWidget(button, 0, Qt::AlignTop);
        row->addWidget(label, 1);
    }

    QRadioButton* const button;

protected:
    void mousePressEvent(QMouseEvent* /*event*/) override { button->click(); }
};

} // namespace

TaskView::TaskView(LessonProgress& progress, const Theme& theme, double textSize, bool presenting)
    : progress_(progress), theme_(theme), textSize_(textSize), presenting_(presenting),
      layout_(new QVBoxLayout(this)), verdict_(new TextView(theme, textSize)),
      reveal_(new QPushButton(Tr::tr("Show answer"))) {
    verdict_->setObjectName("lesson verdict");
    layout_->setContentsMargins({});
    layout_->setSpacing(theme.px(8));
    layout_->addWidget(verdict_);
    layout_->addWidget(reveal_);
    connect(reveal_, &QPushButton::clicked, &progress, &LessonProgress::showSolution);
    connect(&progress, &LessonProgress::changed, this, &TaskView::showTask);
    connect(&progress, &LessonProgress::answered, this, &TaskView::showVerdict);
    showTask();
}

void TaskView::showTask() {
    if (field_) {
        // Losing the focus must not give the old field's text to the new step.
        field_->blockSignals(true);
        discard(std::exchange(field_, nullptr));
    }
    const LessonTask* task = progress_.isOpen() && progress_.step().task ? &*progress_.step().task : nullptr;
    if (task && task->kind == LessonTask::Kind::Number)
        field_ = makeNumberField();
    else if (task && task->kind == LessonTask::Kind::Choice)
        field_ = makeChoices(*task);
    else if (task && task->kind == LessonTask::Kind::FreeText && !presenting_)
        field_ = makeTextField();
    if (field_) {
        field_->setObjectName("answer");
        field_->setAccessibleName(Tr::tr("Your answer"));
        layout_->insertWidget(0, field_);
    }
    showVerdict();
}

QWidget* TaskView::makeNumberField() {
    auto* field = new QLineEdit(QString::fromStdString(progress_.answer().text));
    field->setPlaceholderText(Tr::tr("Your answer"));
    // The answer is kept at each key, so that turning the page loses nothing, and judged once it is finished.
    connect(field, &QLineEdit::textEdited, this, [this](const QString& text) {
        progress_.setAnswer({text.toStdString()}, !presenting_);
        verdict_->setText(Text::tr("Press Enter to check it."));
        verdict_->setColorRole(ColorRole::Muted);
    });
    connect(field, &QLineEdit::editingFinished, this, &TaskView::showVerdict);
    return field;
}

QWidget* TaskView::makeChoices(const LessonTask& task) {
    auto* list = new QWidget;
    auto* column = new QVBoxLayout(list);
    auto* group = new QButtonGroup(list);
    column->setContentsMargins({});
    for (int k = 0; k < std::ssize(task.choices); ++k) {
        auto* row = new ChoiceRow(
            theme_, textSize_,
            Text::join({Text::literal(letterOfChoice(k)), withMathematics(task.choices[k])}, " "));
        row->button->setChecked(progress_.answer().choice == k);
        group->addButton(row->button, k);
        column->addWidget(row);
    }
    connect(group, &QButtonGroup::idClicked, this,
            [this](int choice) { progress_.setAnswer({.choice = choice}, !presenting_); });
    return list;
}

QWidget* TaskView::makeTextField() {
    auto* field = new QPlainTextEdit(QString::fromStdString(progress_.answer().text));
    field->setPlaceholderText(Tr::tr("Your answer"));
    field->setTabChangesFocus(true);
    field->setFixedHeight(theme_.px(110));
    connect(field, &QPlainTextEdit::textChanged, this,
            [this, field] { progress_.setAnswer({field->toPlainText().toStdString()}, true); });
    return field;
}

void TaskView::showVerdict() {
    const LessonTask* task = progress_.isOpen() && progress_.step().task ? &*progress_.step().task : nullptr;
    reveal_->setVisible(task && task->hasSolution() && !progress_.isSolved());
    if (!task)
        return verdict_->setText({});
    const bool isGoal = task->kind == LessonTask::Kind::Goal;
    const bool isWrong =
        !isGoal && !progress_.step().scene.hidesAnswers && markOf(*task, progress_.answer()) == Mark::Wrong;
    if (progress_.isSolved()) {
        const Text words =
            Text::join({isGoal ? Text{} : describeSolution(*task), withMathematics(task->success)}, "  ");
        verdict_->setColorRole(ColorRole::Good);
        verdict_->setText(Text::pattern("✓ %1").arg(words.empty() ? Text::tr("Right.") : words));
    } else {
        verdict_->setColorRole(isWrong ? ColorRole::Bad : ColorRole::Muted);
        verdict_->setText(isWrong ? Text::tr("✗ Not yet.") : Text::tr("○ Your turn."));
    }
}

} // namespace epiphase
