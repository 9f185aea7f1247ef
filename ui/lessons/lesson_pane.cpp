#include "ui/lessons/lesson_pane.h"

#include "ui/controls/text_view.h"
#include "ui/lessons/lesson_tools.h"
#include "ui/lessons/task_view.h"
#include "ui/support/language.h"

#include <QBoxLayout>
#include <QPushButton>

namespace epiphase {

LessonPane::LessonPane(Session& session, LessonProgress& progress, const Theme& theme, bool presenting,
                       QWidget* parent)
    : Card(theme) {
    setParent(parent);
    setFixedWidth(theme.px(presenting ? 230 : 270));
    auto* outer = new QVBoxLayout(this);
    auto* tools = new LessonTools(session, progress, theme, this);
    outer->addWidget(tools);
    QVBoxLayout& column = *addScrollingColumn(*outer);
    column.setSpacing(theme.px(8));
    const double size = presenting ? 1 : 1.08;
    auto* title = new TextView(theme, size, ColorRole::Strong, TextView::Fit::Wrap, true);
    auto* counter = new TextView(theme, 0.86, ColorRole::Muted);
    auto* text = new TextView(theme, size);
    auto* handIn = new QPushButton(Tr::tr("Save my answers…"));
    text->setObjectName("lesson text");
    for (QWidget* widget : std::initializer_list<QWidget*>{
             title, counter, text, new TaskView(progress, theme, size, presenting), handIn})
        column.addWidget(widget);
    column.addStretch(1);

    auto* buttons = new QHBoxLayout;
    outer->addLayout(buttons);
    const auto addButton = [&](const QString& label, const QString& name) {
        auto* button = new QPushButton(label);
        button->setAccessibleName(name);
        button->setToolTip(name);
        button->setMinimumWidth(theme.px(30));
        buttons->addWidget(button);
        return button;
    };
    QPushButton* back = addButton("◀", Tr::tr("Previous step"));
    QPushButton* next = addButton("▶", Tr::tr("Next step"));
    connect(addButton("✕", Tr::tr("Close lesson")), &QPushButton::clicked, this, &LessonPane::closeRequested);
    connect(back, &QPushButton::clicked, this,
            [this, &progress] { emit stepRequested(progress.stepIndex() - 1); });
    connect(next, &QPushButton::clicked, this,
            [this, &progress] { emit stepRequested(progress.stepIndex() + 1); });
    connect(tools, &LessonTools::stepRequested, this, &LessonPane::stepRequested);
    connect(handIn, &QPushButton::clicked, this, &LessonPane::handInRequested);

    const auto show = [=, this, &progress] {
        setVisible(progress.isOpen());
        if (!progress.isOpen())
            return;
        const std::vector<LessonStep>& steps = progress.lesson().steps;
        const auto count = static_cast<int>(steps.size());
        const bool editing = progress.isEditing() && !presenting;
        const bool hasTasks =
            std::ranges::any_of(steps, [](const LessonStep& step) { return step.task.has_value(); });
        tools->setVisible(editing);
        title->setText(editing ? Text{} : Text::localised(progress.lesson().title));
        counter->setText(Text::tr("Step %1 of %2").arg(progress.stepIndex() + 1).arg(count));
        text->setText(withMathematics(progress.step().text));
        handIn->setVisible(hasTasks && !presenting && !editing && progress.stepIndex() + 1 == count);
        back->setEnabled(progress.stepIndex() > 0);
        next->setEnabled(progress.stepIndex() + 1 < count);
    };
    connect(&progress, &LessonProgress::changed, this, show);
    show();
}

} // namespace epiphase
