#pragma once

#include <QDialog>

class QDialogButtonBox;
class QLabel;

namespace epiphase {

/// A wrapping label that never takes its text for HTML.
QLabel* makePlainLabel(const QString& text = {});
/// A default button with this text, and Cancel, which closes the dialog.
QDialogButtonBox* makeButtons(QDialog& dialog, const QString& acceptText);
/// Gives the dialog this size in lines of its font, as far as the screen allows.
void resizeInLines(QDialog& dialog, QSize lines);

} // namespace epiphase
