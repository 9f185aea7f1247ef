#include "ui/lessons/task_form.h"

#include "core/base/capacity.h"
#include "core/language/expression/parser.h"
#include "ui/support/language.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>

namespace epiphase {
namespace {

constexpr int typedDigits = 12;

/// A tolerance may be a percentage of the answer.
double toleranceIn(const QString& typed, double answer) {
    const QString text = typed.trimmed();
    if (text.isEmpty())
        return 0;
    if (text.endsWith('%'))
        return std::abs(parseValue(text.chopped(1).toStdString()) * answer / 100);
    return std::abs(parseValue(text.toStdString()));
}

} // namespace

TaskForm::TaskForm(const std::optional<LessonTask>& task, const std::vector<std::string>& suggestedGoals)
    : original_(task.value_or(LessonTask{})), form_(new QFormLayout(this)), kind_(new QComboBox),
      goal_(new QComboBox), number_(new QLineEdit), tolerance_(new QLineEdit), choices_(new QPlainTextEdit),
      correct_(new QSpinBox), explanation_(new QLineEdit(forEditing(original_.success))) {
    kind_->addItems({Tr::tr("Nothing"), Tr::tr("A goal to reach with the sliders"), Tr::tr("A number"),
                     Tr::tr("A choice"), Tr::tr("Free text")});
    kind_->setCurrentIndex(task ? static_cast<int>(task->kind) + 1 : 0);
    goal_->setEditable(true);
    for (const std::string& goal : suggestedGoals)
        goal_->addItem(QString::fromStdString(goal));
    if (!original_.goalText.empty())
        goal_->setEditText(QString::fromStdString(original_.goalText));
    goal_->setToolTip(tooltip(Tr::tr("Choose one, or type comparisons such as peak(I) < 100; R0 > 1. "
                                     "“growth” is the largest real part of an eigenvalue.")));
    if (original_.kind == LessonTask::Kind::Number) {
        number_->setText(plain(Text::number(original_.number, typedDigits)));
        tolerance_->setText(plain(Text::number(original_.tolerance, typedDigits)));
    }
    tolerance_->setPlaceholderText(Tr::tr("such as 0.1 or 5 %"));
    for (const Localised& choice : original_.choices)
        choices_->appendPlainText(forEditing(choice));
    choices_->setPlaceholderText(Tr::tr("One on each line"));
    choices_->setTabChangesFocus(true);
    choices_->setFixedHeight(5 * choices_->fontMetrics().lineSpacing());
    correct_->setRange(1, capacity::choices);
    correct_->setValue(original_.correctChoice + 1);
    explanation_->setPlaceholderText(Tr::tr("Shown with the right answer (optional)"));

    form_->setContentsMargins({});
    const auto addRow = [&](const QString& label, QWidget* field, const char* name) {
        field->setObjectName(name);
        form_->addRow(label, field);
    };
    addRow(Tr::tr("&Ask for"), kind_, "task kind");
    addRow(Tr::tr("Goal"), goal_, "goal");
    addRow(Tr::tr("Right answer"), number_, "number");
    addRow(Tr::tr("Tolerance"), tolerance_, "tolerance");
    addRow(Tr::tr("Choices"), choices_, "choices");
    addRow(Tr::tr("Right choice"), correct_, "correct");
    addRow(Tr::tr("Explanation"), explanation_, "explanation");
    connect(kind_, &QComboBox::currentIndexChanged, this, &TaskForm::showRows);
    showRows();
}

std::optional<LessonTask::Kind> TaskForm::kind() const {
    return kind_->currentIndex() > 0 ? std::optional(static_cast<LessonTask::Kind>(kind_->currentIndex() - 1))
                                     : std::nullopt;
}

void TaskForm::showRows() {
    using enum LessonTask::Kind;
    form_->setRowVisible(goal_, kind() == Goal);
    form_->setRowVisible(number_, kind() == Number);
    form_->setRowVisible(tolerance_, kind() == Number);
    form_->setRowVisible(choices_, kind() == Choice);
    form_->setRowVisible(correct_, kind() == Choice);
    form_->setRowVisible(explanation_, kind().has_value());
}

void TaskForm::readChoices(LessonTask& task) const {
    for (const QString& line : choices_->toPlainText().split('\n')) {
        const std::size_t k = task.choices.size();
        if (!line.trimmed().isEmpty())
            task.choices.push_back(
                asTyped(line, k < original_.choices.size() ? original_.choices[k] : Localised{}));
    }
    task.correctChoice = correct_->value() - 1;
    checkChoices(task);
}

std::optional<LessonTask> TaskForm::task() const {
    const std::optional<LessonTask::Kind> chosen = kind();
    if (!chosen)
        return std::nullopt;
    // A task of another kind is a new one, which answers to the old one must not be marked against.
    LessonTask task{.kind = *chosen, .id = chosen == original_.kind ? original_.id : 0};
    task.success = asTyped(explanation_->text(), original_.success);
    if (task.kind == LessonTask::Kind::Goal) {
        task.goalText = goal_->currentText().trimmed().toStdString();
        task.solution = original_.solution;
        task.facts = original_.facts;
    } else if (task.kind == LessonTask::Kind::Number) {
        if (number_->text().trimmed().isEmpty())
            throw InputError(Text::tr("Give the right answer."));
        task.number = parseValue(number_->text().toStdString());
        task.tolerance = toleranceIn(tolerance_->text(), task.number);
    } else if (task.kind == LessonTask::Kind::Choice) {
        readChoices(task);
    }
    return task;
}

} // namespace epiphase
