#include "ui/lessons/lesson_tools.h"

#include "ui/lessons/step_dialog.h"
#include "ui/support/language.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QToolButton>

namespace epiphase {
namespace {

QString summaryOf(const LessonStep& step, int number) {
    constexpr int maxLength = 60;
    return QString("%1. %2%3")
        .arg(QString::number(number), step.task ? "? " : "",
             plain(withMathematics(step.text)).left(maxLength).simplified());
}

} // namespace

LessonTools::LessonTools(Session& session, LessonProgress& progress, const Theme& theme, QWidget* parent)
    : QWidget(parent) {
    auto* title = new QLineEdit;
    title->setObjectName("lesson title");
    title->setPlaceholderText(Tr::tr("The lesson's title"));
    title->setAccessibleName(title->placeholderText());
    auto* steps = new QListWidget;
    steps->setObjectName("lesson steps");
    steps->setAccessibleName(Tr::tr("Steps"));
    steps->setFixedHeight(theme.px(104));
    steps->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(theme.px(4), theme.px(4), theme.px(4), 0);
    grid->setSpacing(theme.px(3));
    grid->addWidget(title, 0, 0, 1, -1);
    grid->addWidget(steps, 1, 0, 1, -1);
    const auto addButton = [&](const char* name, const QString& text, const QString& hint, QRect cells,
                               const std::function<void()>& onClick) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setToolTip(tooltip(hint));
        button->setAccessibleName(hint);
        button->setFont(theme.font(0.92));
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(button, &QToolButton::clicked, this, onClick);
        grid->addWidget(button, cells.y(), cells.x(), cells.height(), cells.width());
        return button;
    };
    const auto editText = [this, &session, &progress, theme] {
        editStep(session, progress, theme, *window());
    };
    addButton("add step", Tr::tr("Add this scene as a step…"), Tr::tr("Add this scene as a step…"),
              {0, 2, 6, 1},
              [this, &session, &progress, theme] { addSceneAsStep(session, progress, theme, *window()); });
    addButton("edit step", Tr::tr("Text and task…"), Tr::tr("Text and task…"), {0, 3, 4, 1}, editText);
    QToolButton* up = addButton("step up", "▲", Tr::tr("Move the step up"), {4, 3, 1, 1},
                                [&progress] { progress.moveStep(-1); });
    QToolButton* down = addButton("step down", "▼", Tr::tr("Move the step down"), {5, 3, 1, 1},
                                  [&progress] { progress.moveStep(1); });
    QToolButton* replace = addButton("replace scene", Tr::tr("Replace its scene"),
                                     Tr::tr("Give the step the scene as it is now"), {0, 4, 4, 1},
                                     [&session, &progress] { replaceSceneOfStep(session, progress); });
    addButton("delete step", Tr::tr("Delete"), Tr::tr("Delete the step"), {4, 4, 2, 1},
              [&progress] { progress.removeStep(); });
    for (int column = 0; column < 6; ++column)
        grid->setColumnStretch(column, 1);

    connect(title, &QLineEdit::editingFinished, this, [title, &progress] {
        if (const Localised typed = asTyped(title->text(), progress.lesson().title);
            progress.isOpen() && typed != progress.lesson().title)
            progress.setTitle(typed);
    });
    // Queued, because going to a step fills the list again. If the user stays, the list must show that too.
    connect(
        steps, &QListWidget::currentRowChanged, this,
        [this, steps, &progress](int row) {
            emit stepRequested(row);
            const QSignalBlocker quiet(steps);
            steps->setCurrentRow(progress.stepIndex());
        },
        Qt::QueuedConnection);
    connect(steps, &QListWidget::itemActivated, this, editText, Qt::QueuedConnection);
    const auto showScene = [replace, &session, &progress] {
        replace->setEnabled(progress.isEditing() && session.scene() != progress.step().scene);
    };
    const auto showLesson = [=, &progress] {
        const QSignalBlocker quiet(steps);
        title->setText(forEditing(progress.lesson().title));
        steps->clear();
        for (const LessonStep& step : progress.lesson().steps)
            steps->addItem(summaryOf(step, steps->count() + 1));
        steps->setCurrentRow(progress.stepIndex());
        up->setEnabled(progress.stepIndex() > 0);
        down->setEnabled(progress.stepIndex() + 1 < steps->count());
        showScene();
    };
    connect(&progress, &LessonProgress::changed, this, showLesson);
    connect(&session, &Session::sceneChanged, this, showScene);
    showLesson();
}

} // namespace epiphase
