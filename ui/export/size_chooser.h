#pragma once

#include "ui/export/figure.h"
#include <QObject>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;

namespace epiphase {

/// The rows of a form that set a figure's size: in pixels for a raster format, and in millimetres for a
/// vector format.
class SizeChooser : public QObject {
    Q_OBJECT

public:
    SizeChooser(QFormLayout& form, const FigureOptions& options, bool onePanel, QObject* parent);

    [[nodiscard]] QSize size() const { return size_; }
    [[nodiscard]] int dpi() const { return dpi_; }
    [[nodiscard]] bool isSlide() const;
    /// Shows the rows for this format, and updates the preset's resolution: on a slide, one panel gets larger
    /// type than several.
    void suit(bool onePanel, FigureFormat format);

signals:
    void changed();

private:
    void applyPreset();
    void show();

    QFormLayout& form_;
    QSize size_;
    int dpi_;
    bool onePanel_;
    QComboBox* preset_;
    std::array<QSpinBox*, 3> pixels_; ///< Width, height and resolution.
    std::array<QDoubleSpinBox*, 2> millimetres_;
};

} // namespace epiphase
