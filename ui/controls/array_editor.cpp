#include "ui/controls/array_editor.h"

#include "core/scene/files/open.h"
#include "ui/controls/array_grid.h"
#include "ui/controls/card.h"
#include "ui/controls/parameter_row.h"
#include "ui/controls/text_view.h"
#include "ui/support/file_choice.h"
#include "ui/support/language.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QPointer>
#include <QToolButton>

namespace epiphase {

ArrayEditor::ArrayEditor(Session& session, const Theme& theme, const ParameterArray& array)
    : session_(session), theme_(theme), model_(session.scene().model), array_(array) {
    auto* grid = new ArrayGrid(session, theme, array);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, theme.px(6));
    column->setSpacing(theme.px(2));
    column->addLayout(makeHeading());
    column->addWidget(grid);
    setFocusProxy(grid);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(&session, &Session::sceneChanged, this, &ArrayEditor::showActiveCell);
    showActiveCell();
}

QLayout* ArrayEditor::makeHeading() {
    auto* row = new QHBoxLayout;
    auto* symbol = new TextView(theme_, 1.15, ColorRole::Strong, TextView::Fit::Shrink);
    symbol->setText(Text::symbol(array_.name));
    symbol->setFixedWidth(std::clamp(symbol->sizeHint().width(), theme_.px(26), theme_.px(110)));
    row->addWidget(symbol);
    const Localised meaning = model_->meaningOf(array_.name).words;
    auto* description = new TextView(theme_, 0.9, ColorRole::Muted, TextView::Fit::Shrink);
    description->setText(Text::localised(meaning));
    row->addWidget(description, 1);
    if (meaning.empty())
        row->addStretch(1);
    const auto addButton = [&](const char* name, const QString& text, const QString& hint,
                               void (ArrayEditor::*onClick)()) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setToolTip(tooltip(hint));
        button->setFont(theme_.font(0.86));
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, onClick);
        row->addWidget(button);
    };
    addButton("paste array", Tr::tr("Paste"),
              Tr::tr("Takes the values from cells that were copied in a spreadsheet."), &ArrayEditor::paste);
    addButton("open array", Tr::tr("Open…"), Tr::tr("Takes the values from a CSV file or a workbook."),
              &ArrayEditor::chooseAndOpen);
    return row;
}

/// The slider stays when another becomes active, or those below it would shift under the pointer.
void ArrayEditor::showActiveCell() {
    const int active = session_.scene().activeParameter;
    if (session_.scene().model != model_ || cell_ == active ||
        std::ranges::count(array_.parameters, active) == 0)
        return;
    cell_ = active;
    if (cellRow_)
        discard(cellRow_);
    cellRow_ = new ParameterRow(session_, theme_, active);
    layout()->addWidget(cellRow_);
}

void ArrayEditor::fill(const std::function<std::string()>& readTable) {
    if (session_.scene().model == model_)
        session_.change(plain(Text::tr("change %1").arg(array_.name)),
                        [&](Scene& scene) { scene.setArray(array_, readTable()); });
}

void ArrayEditor::paste() {
    fill([] { return QGuiApplication::clipboard()->text().toStdString(); });
}

void ArrayEditor::chooseAndOpen() {
    const QPointer<ArrayEditor> editor(this);
    // An edit of the equations can replace this widget while the dialog is open.
    if (const QString path = chooseTableToOpen(window(), Tr::tr("Open")); editor && !path.isEmpty())
        fill([&] { return readBytes(toPath(path), capacity::fileBytes); });
}

/// Elsewhere in the window the shortcut pastes data.
bool ArrayEditor::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride ||
        !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Paste))
        return QWidget::event(event);
    event->accept();
    return true;
}

void ArrayEditor::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Paste))
        paste();
    else
        QWidget::keyPressEvent(event);
}

} // namespace epiphase
