#pragma once

#include "ui/data/meaning_form.h"
#include "ui/data/place_chooser.h"
#include "ui/data/reading_form.h"
#include "ui/data/table_preview.h"
#include "ui/state/session.h"
#include "ui/support/background_task.h"

#include <QDialog>

class QPlainTextEdit;
class QProgressBar;

namespace epiphase {

/// Shows how a table was interpreted, accepts corrections, and imports it into the scene.
class DataDialog : public QDialog {
public:
    static void read(Session& session, QWidget& window, const QString& source, std::string bytes,
                     const std::function<void()>& onImported = {});
    /// Opens the dialog on the data already in the scene.
    static void change(Session& session, QWidget& window);

    void accept() override;

private:
    DataDialog(Session& session, QWidget& window, const QString& source);
    void readAgain();
    void showReading(const Table& table);
    void showFailure(const Text& failure);
    void showTable(const Table& table);
    void showProblem(const Text& problem);

    Session& session_;
    std::string source_;
    std::shared_ptr<const std::string> bytes_; ///< Null if opened by change().
    TablePreview* preview_;
    QPlainTextEdit* notes_;
    PlaceChooser* places_;
    QProgressBar* progress_;
    ReadingForm* reading_;
    MeaningForm* meaning_;
    QLabel* problem_;
    QPushButton* use_ = nullptr;
    BackgroundTask task_;
};

} // namespace epiphase
