#pragma once

#include "ui/state/session.h"

#include <QDialog>

class QLineEdit;
class QTableWidget;

namespace epiphase {

/// Edits the model's title, and the meanings and units of its names. Comments in the equations fill in the
/// gaps.
class DescriptionDialog : public QDialog {
    Q_OBJECT

public:
    DescriptionDialog(Session& session, QWidget* parent);

private:
    void fillTable();
    [[nodiscard]] About edited() const;

    ModelPointer model_;
    QLineEdit* title_;
    QLineEdit* timeUnit_;
    QLineEdit* amount_;
    QTableWidget* names_;
};

} // namespace epiphase
