#include "ui/controls/lesson_pane.h"

#include "ui/controls/text_view.h"
#include "ui/support/language.h"

#include <QBoxLayout>
#include <QPushButton>

namespace epiphase {
namespace {

/// A lesson's author may set mathematics between dollar signs.
Text withMathematics(const Localised& words) {
    QString text = QString::fromStdString(words.in(languageCodes.of(currentLanguage())));
    return Text::pattern(text.replace(" = ", "\u00a0=\u00a0").replace(" %", "\u00a0%").toStdString());
}

} // namespace

LessonPane::LessonPane(LessonProgress& progress, const Theme& theme, bool presenting, QWidget* parent)
    : Card(theme) {
    setParent(parent);
    setFixedWidth(theme.px(presenting ? 230 : 270));
    auto* outer = new QVBoxLayout(this);
    QVBoxLayout& column = *addScrollingColumn(*outer);
    column.setSpacing(theme.px(8));
    const double size = presenting ? 1 : 1.08;
    auto* title = new TextView(theme, size, ColorRole::Strong, TextView::Fit::Wrap, true);
    auto* counter = new TextView(theme, 0.86, ColorRole::Muted);
    auto* text = new TextView(theme, size);
    auto* verdict = new TextView(theme, size);
    auto* answer = new QPushButton(Tr::tr("Show answer"));
    text->setObjectName("lesson text");
    verdict->setObjectName("lesson verdict");
    for (QWidget* widget : std::initializer_list<QWidget*>{title, counter, text, verdict, answer})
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
    connect(back, &QPushButton::clicked, this, [this] { emit stepRequested(-1); });
    connect(next, &QPushButton::clicked, this, [this] { emit stepRequested(1); });
    connect(answer, &QPushButton::clicked, &progress, &LessonProgress::showSolution);

    const auto show = [=, this, &progress] {
        setVisible(progress.isOpen());
        if (!progress.isOpen())
            return;
        const auto steps = static_cast<int>(progress.lesson().steps.size());
        const std::optional<LessonTask>& task = progress.step().task;
        title->setText(Text::localised(progress.lesson().title));
        counter->setText(Text::tr("Step %1 of %2").arg(progress.stepIndex() + 1).arg(steps));
        text->setText(withMathematics(progress.step().text));
        verdict->setColorRole(progress.isSolved() ? ColorRole::Good : ColorRole::Muted);
        Text status;
        if (task)
            status = progress.isSolved() ? Text::pattern("✓ %1").arg(withMathematics(task->success))
                                         : Text::tr("○ Your turn.");
        verdict->setText(status);
        answer->setVisible(task && !progress.isSolved());
        back->setEnabled(progress.stepIndex() > 0);
        next->setEnabled(progress.stepIndex() + 1 < steps);
    };
    connect(&progress, &LessonProgress::changed, this, show);
    show();
}

} // namespace epiphase
