#include "ui/support/dialog_parts.h"

#include "ui/support/language.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QScreen>

namespace epiphase {

QLabel* makePlainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QDialogButtonBox* makeButtons(QDialog& dialog, const QString& acceptText) {
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(acceptText, QDialogButtonBox::AcceptRole)->setDefault(true);
    buttons->addButton(Tr::tr("Cancel"), QDialogButtonBox::RejectRole);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

void resizeInLines(QDialog& dialog, QSize lines) {
    dialog.resize(
        (lines * dialog.fontMetrics().lineSpacing()).boundedTo(0.9 * dialog.screen()->availableSize()));
}

} // namespace epiphase
