#include "ui/plot/canvas.h"

#include "core/language/expression/per_processor.h"

#include <QPainter>
#include <QWidget>
#include <algorithm>

namespace epiphase {
namespace {

/// At a scale such as 1.25 a widget's edges fall between pixels, and Qt may give it one more than its size
/// says. The images reach this many pixels past it on every side.
constexpr int margin = 2;

/// All widgets paint their frames in the same memory, one after another, so it stays in the processor's
/// cache.
QImage scratchImage(QSize size, double ratio) {
    static std::vector<QRgb> pixels;
    pixels.resize(std::max<std::size_t>(pixels.size(), size.width() * size.height()));
    QImage image(reinterpret_cast<uchar*>(pixels.data()), size.width(), size.height(), QImage::Format_RGB32);
    image.setDevicePixelRatio(ratio);
    return image;
}

EPIPHASE_PER_PROCESSOR void fill(QRgb* pixels, int count, QRgb color) {
#pragma omp simd
    for (int k = 0; k < count; ++k)
        pixels[k] = color;
}

void paintOn(QImage& image, const QRect& clip, const Canvas::Paint& paint) {
    QPainter painter(&image);
    const double ratio = image.devicePixelRatio();
    painter.setClipRect(QRectF(QPointF(clip.topLeft()) / ratio, QSizeF(clip.size()) / ratio));
    painter.translate(margin / ratio, margin / ratio);
    paint(painter);
}

} // namespace

void Canvas::findPlainStretches() {
    plain_.clear();
    const int middle = still_.width() / 2;
    for (int row = 0; row < still_.height(); ++row) {
        const auto* pixels = reinterpret_cast<const QRgb*>(still_.constScanLine(row));
        Stretch stretch{middle, middle, pixels[middle]};
        while (stretch.first > 0 && pixels[stretch.first - 1] == stretch.color)
            --stretch.first;
        while (stretch.end < still_.width() && pixels[stretch.end] == stretch.color)
            ++stretch.end;
        plain_.push_back(stretch);
    }
}

/// Most of each row is blank paper, which is far quicker to fill than to fetch from memory.
void Canvas::restoreStaticParts(QImage& image, const QRect& rect) const {
    const int end = rect.right() + 1;
    for (int row = rect.top(); row <= rect.bottom(); ++row) {
        const auto* from = reinterpret_cast<const QRgb*>(still_.constScanLine(row));
        auto* to = reinterpret_cast<QRgb*>(image.scanLine(row));
        const int plainFirst = std::clamp(plain_[row].first, rect.left(), end);
        const int plainEnd = std::clamp(plain_[row].end, rect.left(), end);
        std::copy(from + rect.left(), from + plainFirst, to + rect.left());
        fill(to + plainFirst, plainEnd - plainFirst, plain_[row].color);
        std::copy(from + plainEnd, from + end, to + plainEnd);
    }
}

void Canvas::paint(QWidget& widget, const QRect& dirty, const QColor& ground, const Paint& still,
                   const Paint& moving) {
    const double ratio = widget.devicePixelRatioF();
    const auto pixelsOf = [&](const QRect& rect) {
        const QRectF scaled(QPointF(rect.topLeft()) * ratio, QSizeF(rect.size()) * ratio);
        return scaled.toAlignedRect().adjusted(0, 0, 2 * margin, 2 * margin);
    };
    const QSize size = pixelsOf(widget.rect()).size();
    if (still_.size() != size || still_.devicePixelRatio() != ratio) {
        still_ = QImage(size, QImage::Format_RGB32);
        still_.setDevicePixelRatio(ratio);
        still_.fill(ground);
        paintOn(still_, still_.rect(), still);
        findPlainStretches();
    }
    QImage whole = scratchImage(size, ratio);
    const QRect changed = pixelsOf(dirty) & still_.rect();
    restoreStaticParts(whole, changed);
    paintOn(whole, changed, moving);
    QPainter(&widget).drawImage(QPointF(-margin, -margin) / ratio, whole);
}

} // namespace epiphase
