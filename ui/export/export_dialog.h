#pragma once

#include "ui/export/size_chooser.h"
#include "ui/export/sweep_export.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QProgressBar;
class QSpinBox;

namespace epiphase {

/// Chooses a figure's panels, size and style beside a preview, then saves or copies it. It opens with the
/// settings of the scene's last export, or else with those last used.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(Scene scene, std::optional<int> panel, QWidget* parent);
    ~ExportDialog() override;

    /// The size and style last used in the dialog.
    static FigureOptions remembered();
    [[nodiscard]] FigureOptions options() const;
    /// The settings to store in the scene. None for the default slide.
    [[nodiscard]] std::optional<FigureSetup> setup() const;
    void done(int result) override;
    /// Closes the dialog on success, and otherwise shows the error in it.
    void saveTo(const QString& path);

signals:
    void exported(const QString& message);

private:
    void addContentRows(QFormLayout& form, const FigureOptions& options);
    void refresh();
    void showPreview(const FramePointer& frame);
    void copy();
    void chooseFile();
    void saveStill(const QString& path);
    void saveSweep(const QString& path);
    [[nodiscard]] bool isSweep() const;
    [[nodiscard]] FigureFormat format() const;

    Scene scene_;
    QComboBox* panel_;
    QComboBox* format_;
    QComboBox* along_;
    QComboBox* look_;
    QComboBox* separators_;
    SizeChooser* size_;
    QSpinBox* frames_;
    QCheckBox* caption_;
    QCheckBox* hideAnswers_;
    QCheckBox* embedScene_;
    QLabel* preview_;
    QLabel* status_;
    QProgressBar* progress_;
    QFormLayout* form_;
    std::array<QPushButton*, 2> outputButtons_{};
    FramePointer frame_;
    std::unique_ptr<SweepExport> sweep_;
    BackgroundTask task_;
};

} // namespace epiphase
