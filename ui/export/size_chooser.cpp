#include "ui/export/size_chooser.h"

#include "core/base/capacity.h"
#include "ui/support/language.h"
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace epiphase {
namespace {

enum Preset { Slide, OneColumn, TwoColumns, Custom };

constexpr double millimetresPerInch = 25.4;
/// Twenty pixels to the millimetre, so that typed sizes are exact.
constexpr int vectorDpi = 508;

std::pair<QSize, int> sizeOf(int preset, bool onePanel) {
    if (preset == Slide)
        return {FigureOptions{}.size, suitableDpi(FigureOptions{}.size, onePanel)};
    return {preset == OneColumn ? QSize(2008, 1700) : QSize(4252, 3000), 600};
}

template <typename Box>
Box* addBox(QFormLayout& form, const QString& name, int low, int high) {
    auto* box = new Box;
    box->setRange(low, high);
    box->setKeyboardTracking(false);
    box->setAccessibleName(name);
    box->setObjectName(name);
    form.addRow(name, box);
    return box;
}

QComboBox* addPresets(QFormLayout& form) {
    auto* box = new QComboBox;
    box->addItems({Tr::tr("Slide (16:9)"), Tr::tr("One column (85 mm)"), Tr::tr("Two columns (180 mm)"),
                   Tr::tr("Custom")});
    box->setObjectName("size");
    form.addRow(Tr::tr("Size"), box);
    return box;
}

} // namespace

SizeChooser::SizeChooser(QFormLayout& form, const FigureOptions& options, bool onePanel, QObject* parent)
    : QObject(parent), form_(form), size_(options.size), dpi_(options.dpi), onePanel_(onePanel),
      preset_(addPresets(form)), pixels_{addBox<QSpinBox>(form, Tr::tr("Width (pixels)"), 16,
                                                          capacity::imageSide),
                                         addBox<QSpinBox>(form, Tr::tr("Height (pixels)"), 16,
                                                          capacity::imageSide),
                                         addBox<QSpinBox>(form, Tr::tr("Resolution (dpi)"), 24, 2400)},
      millimetres_{addBox<QDoubleSpinBox>(form, Tr::tr("Width (mm)"), 20, 400),
                   addBox<QDoubleSpinBox>(form, Tr::tr("Height (mm)"), 20, 400)} {
    pixels_[2]->setToolTip(Tr::tr("A higher resolution makes text and lines larger within the same pixels."));
    preset_->setCurrentIndex(Custom);
    for (const int preset : {Slide, OneColumn, TwoColumns})
        for (const bool alone : {false, true})
            if (sizeOf(preset, alone) == std::pair(size_, dpi_))
                preset_->setCurrentIndex(preset);
    const auto setCustomSize = [this](QSize size, int dpi) {
        size_ = size;
        dpi_ = dpi;
        const QSignalBlocker blocker(preset_);
        preset_->setCurrentIndex(Custom);
        show();
        emit changed();
    };
    for (QSpinBox* box : pixels_)
        connect(box, &QSpinBox::valueChanged, this, [this, setCustomSize] {
            setCustomSize({pixels_[0]->value(), pixels_[1]->value()}, pixels_[2]->value());
        });
    for (QDoubleSpinBox* box : millimetres_) {
        box->setDecimals(1);
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, setCustomSize] {
            setCustomSize(
                (QSizeF(millimetres_[0]->value(), millimetres_[1]->value()) * vectorDpi / millimetresPerInch)
                    .toSize(),
                vectorDpi);
        });
    }
    connect(preset_, &QComboBox::currentIndexChanged, this, [this] {
        applyPreset();
        emit changed();
    });
}

bool SizeChooser::isSlide() const {
    return preset_->currentIndex() == Slide;
}

void SizeChooser::suit(bool onePanel, FigureFormat format) {
    const bool hasSize = !isDocument(format);
    const bool inMillimetres = format == FigureFormat::Pdf || format == FigureFormat::Svg;
    form_.setRowVisible(preset_, hasSize);
    onePanel_ = onePanel;
    for (QSpinBox* box : pixels_)
        form_.setRowVisible(box, hasSize && !inMillimetres);
    for (QDoubleSpinBox* box : millimetres_)
        form_.setRowVisible(box, inMillimetres);
    applyPreset();
}

void SizeChooser::applyPreset() {
    if (preset_->currentIndex() != Custom)
        std::tie(size_, dpi_) = sizeOf(preset_->currentIndex(), onePanel_);
    show();
}

void SizeChooser::show() {
    const std::array values{size_.width(), size_.height(), dpi_};
    for (std::size_t k = 0; k < pixels_.size(); ++k) {
        const QSignalBlocker blocker(pixels_.at(k));
        pixels_.at(k)->setValue(values.at(k));
    }
    for (std::size_t k = 0; k < millimetres_.size(); ++k) {
        const QSignalBlocker blocker(millimetres_.at(k));
        millimetres_.at(k)->setValue(values.at(k) * millimetresPerInch / dpi_);
    }
}

} // namespace epiphase
