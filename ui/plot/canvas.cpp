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

void Canvas::findSolidRuns() {
    solidRuns_.clear();
    const int middle = staticLayer_.width() / 2;
    for (int row = 0; row < staticLayer_.height(); ++row) {
        const auto* pixels = reinterpret_cast<const QRgb*>(staticLayer_.constScanLine(row));
        SolidRun run{middle, middle, pixels[middle]};
        while (run.first > 0 && pixels[run.first - 1] == run.color)
            --run.first;
        while (run.end < staticLayer_.width() && pixels[run.end] == run.color)
            ++run.end;
        solidRuns_.push_back(run);
    }
}

/// Most of each row is plain background, which is much faster to fill than to copy from memory.
void Canvas::restoreStaticParts(QImage& image, const QRect& rect) const {
    const int end = rect.right() + 1;
    for (int row = rect.top(); row <= rect.bottom(); ++row) {
        const auto* from = reinterpret_cast<const QRgb*>(staticLayer_.constScanLine(row));
        auto* to = reinterpret_cast<QRgb*>(image.scanLine(row));
        const int solidFirst = std::clamp(solidRuns_[row].first, rect.left(), end);
        const int solidEnd = std::clamp(solidRuns_[row].end, rect.left(), end);
        std::copy(from + rect.left(), from + solidFirst, to + rect.left());
        fill(to + solidFirst, solidEnd - solidFirst, solidRuns_[row].color);
        std::copy(from + solidEnd, from + end, to + solidEnd);
    }
}

void Canvas::paint(QWidget& widget, const QRect& dirty, const QColor& background, const Paint& paintStatic,
                   const Paint& paintDynamic) {
    const double ratio = widget.devicePixelRatioF();
    const auto pixelsOf = [&](const QRect& rect) {
        const QRectF scaled(QPointF(rect.topLeft()) * ratio, QSizeF(rect.size()) * ratio);
        return scaled.toAlignedRect().adjusted(0, 0, 2 * margin, 2 * margin);
    };
    const QSize size = pixelsOf(widget.rect()).size();
    if (staticLayer_.size() != size || staticLayer_.devicePixelRatio() != ratio) {
        staticLayer_ = QImage(size, QImage::Format_RGB32);
        staticLayer_.setDevicePixelRatio(ratio);
        staticLayer_.fill(background);
        paintOn(staticLayer_, staticLayer_.rect(), paintStatic);
        findSolidRuns();
    }
    QImage buffer = scratchImage(size, ratio);
    const QRect changed = pixelsOf(dirty) & staticLayer_.rect();
    restoreStaticParts(buffer, changed);
    paintOn(buffer, changed, paintDynamic);
    QPainter(&widget).drawImage(QPointF(-margin, -margin) / ratio, buffer);
}

} // namespace epiphase
