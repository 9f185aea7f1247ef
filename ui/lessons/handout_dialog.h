#pragma once

#include "ui/export/handout.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QProgressBar;

namespace epiphase {

/// Chooses the form in which a lesson is handed out, and writes it.
class HandoutDialog : public QDialog {
    Q_OBJECT

public:
    HandoutDialog(Lesson lesson, QWidget* parent);

    /// Closes the dialog on success, and otherwise shows the error in it.
    void saveTo(const QString& path);

signals:
    void exported(const QString& message);

private:
    void chooseFile();

    Lesson lesson_;
    QComboBox* format_;
    QComboBox* answers_;
    QComboBox* look_;
    QProgressBar* progress_;
    QLabel* status_;
    std::unique_ptr<HandoutExport> export_;
};

} // namespace epiphase
