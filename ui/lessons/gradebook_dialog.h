#pragma once

#include "core/lessons/gradebook.h"

#include <QDialog>

class QLabel;

namespace epiphase {

/// The table of a class's answers, with the files that were skipped.
class GradebookDialog : public QDialog {
    Q_OBJECT

public:
    GradebookDialog(Gradebook book, const Text& lessonTitle, QWidget* parent);

    /// Writes CSV, with the separators of the present language.
    void saveTo(const QString& path);

private:
    [[nodiscard]] QWidget* makeTable() const;

    Gradebook book_;
    QLabel* status_;
};

} // namespace epiphase
