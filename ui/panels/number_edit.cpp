#include "ui/panels/number_edit.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/language/expression/parser.h"
#include "ui/support/language.h"

#include <QKeyEvent>

namespace epiphase {

NumberEdit::NumberEdit(const Theme& theme, const QString& name, std::function<bool(double)> commit)
    : theme_(theme), commit_(std::move(commit)) {
    setAccessibleName(name);
    setAlignment(Qt::AlignRight);
    setFont(theme.font(0.95));
    setFixedSize(theme.px(68), theme.px(20));
    connect(this, &QLineEdit::editingFinished, this, &NumberEdit::finishEditing);
}

void NumberEdit::showValue(double value) {
    const double before = std::exchange(value_, value);
    if (before != value && !(std::isnan(before) && std::isnan(value)))
        revert();
}

void NumberEdit::revert() {
    if (std::isnan(value_)) {
        clear();
        return setRefused(false);
    }
    QString shown;
    for (int digits = 6;
         shown.isEmpty() || (digits > 0 && fontMetrics().horizontalAdvance(shown) > width() - theme_.px(9));
         --digits)
        shown =
            QString::fromStdString(withDecimalMark(formatNumber(value_, digits), plainWording().decimalMark))
                .replace("e-0", "e-");
    setText(shown);
    setCursorPosition(0);
    setRefused(false);
}

void NumberEdit::setRefused(bool refused) {
    if (std::exchange(refused_, refused) == refused)
        return;
    QPalette colours = palette();
    colours.setColor(QPalette::Base, refused ? theme_.color(ColorRole::Warm2) : theme_.backgroundColor());
    setPalette(colours);
}

void NumberEdit::finishEditing() {
    // The text is rounded, and must not replace the exact value unless someone changed it.
    if (!isModified())
        return;
    setModified(false);
    bool accepted = false;
    if (const auto failure = failureOf([&] { accepted = commit_(parseValue(text().toStdString())); }))
        emit unreadable(plain(*failure));
    if (accepted)
        revert();
    setRefused(!accepted);
}

void NumberEdit::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        return revert();
    QLineEdit::keyPressEvent(event);
}

void NumberEdit::focusInEvent(QFocusEvent* event) {
    QLineEdit::focusInEvent(event);
    if (event->reason() == Qt::MouseFocusReason)
        QMetaObject::invokeMethod(this, &QLineEdit::selectAll, Qt::QueuedConnection);
}

bool NumberEdit::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        // Undo goes to the scene and Escape to the window, unless there is typing to revert.
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo) ||
            key->key() == Qt::Key_Escape) {
            event->setAccepted(isModified() || (refused_ && key->key() == Qt::Key_Escape));
            return true;
        }
    }
    return QLineEdit::event(event);
}

int wholeNumber(double value, int low, int high) {
    if (value != std::round(value) || value < low || value > high)
        throw InputError(Text::tr("An integer from %1 to %2 is needed.").arg(low).arg(high));
    return static_cast<int>(value);
}

} // namespace epiphase
