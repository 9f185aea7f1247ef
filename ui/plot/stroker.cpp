#include "ui/plot/stroker.h"

#include "core/language/expression/per_processor.h"

#include <QImage>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <vector>

namespace epiphase {
namespace {

constexpr int lanes = 8;

struct SharedCoverage {
    std::vector<std::int32_t> pixels;
    std::int32_t pen = 0;
};

SharedCoverage& sharedCoverage() {
    static SharedCoverage shared;
    return shared;
}

/// Blends two pixels with `alpha` from 0 to 256, two channels in each multiplication.
std::uint32_t blendPixels(std::uint32_t destination, std::uint32_t source, std::uint32_t alpha) {
    const auto pair = [&](int shift) {
        return (destination >> shift & 0xff00ff) * (256 - alpha) + (source >> shift & 0xff00ff) * alpha +
               0x800080;
    };
    return (pair(0) >> 8 & 0xff00ff) | (pair(8) & 0xff00ff00);
}

/// Rasterises a segment with round caps. The inner loop takes eight pixels without branching, so that it
/// vectorises: a pixel that the line misses gets an alpha of zero.
EPIPHASE_PER_PROCESSOR void drawSegment(const Stroker::Target& target, QPointF from, QPointF to) {
    // From here on, pixel centres are at whole numbers.
    const auto x0 = static_cast<float>(from.x() - 0.5);
    const auto y0 = static_cast<float>(from.y() - 0.5);
    const auto dx = static_cast<float>(to.x() - from.x());
    const auto dy = static_cast<float>(to.y() - from.y());
    const float length = std::sqrt(dx * dx + dy * dy);
    const float ux = length > 0 ? dx / length : 1;
    const float uy = length > 0 ? dy / length : 0;
    const auto radius = static_cast<float>(target.width / 2 + 0.5);
    const bool horizontal = std::abs(uy) < 1e-3F;
    const float slope = horizontal ? 0 : ux / uy;
    const float halfSpan = horizontal ? length + radius : radius / std::abs(uy);
    const QRect clip = target.clip;
    const float leftmost = larger(static_cast<float>(clip.left()), x0 + smaller(dx, 0.0F) - radius + 1);
    const float rightmost = smaller(static_cast<float>(clip.right()), x0 + larger(dx, 0.0F) + radius);
    const int lastRow = smaller(clip.bottom(), static_cast<int>(y0 + larger(dy, 0.0F) + radius));
    const std::int32_t pen = target.pen;
    const std::uint32_t color = target.color;

    for (int y = larger(clip.top(), static_cast<int>(y0 + smaller(dy, 0.0F) - radius + 1)); y <= lastRow;
         ++y) {
        const float down = static_cast<float>(y) - y0;
        const float centre = x0 + slope * down;
        const int last = static_cast<int>(smaller(rightmost, centre + halfSpan));
        for (int next = static_cast<int>(larger(leftmost, centre - halfSpan + 1)); next <= last;
             next += lanes) {
            const int x = smaller(next, clip.right() + 1 - lanes);
            std::uint32_t* pixels = target.pixels + static_cast<std::ptrdiff_t>(y) * target.stride + x;
            std::int32_t* covered = target.coverage +
                                    static_cast<std::ptrdiff_t>(y - clip.top()) * clip.width() + x -
                                    clip.left();
#pragma omp simd simdlen(lanes)
            for (int lane = 0; lane < lanes; ++lane) {
                const float right = static_cast<float>(x + lane) - x0;
                const float along = right * ux + down * uy;
                const float across = right * uy - down * ux;
                const float beyond = larger(larger(-along, along - length), 0.0F);
                const float inside = radius - std::sqrt(across * across + beyond * beyond);
                const int before = larger(covered[lane] - pen, 0);
                const int now = larger(before, static_cast<int>(255 * smaller(inside, 1.0F)));
                const float alpha =
                    256 * static_cast<float>(now - before) / (255.001F - static_cast<float>(before));
                covered[lane] = pen + now;
                pixels[lane] = blendPixels(pixels[lane], color,
                                           static_cast<std::uint32_t>(static_cast<int>(alpha + 0.01F)));
            }
        }
    }
}

} // namespace

Stroker::Stroker(QPainter& painter, const QRectF& clip)
    : painter_(painter), toDevice_(painter.deviceTransform()) {
    auto* image = dynamic_cast<QImage*>(painter.device());
    if (!image ||
        (image->format() != QImage::Format_RGB32 && image->format() != QImage::Format_ARGB32_Premultiplied) ||
        !image->isDetached())
        return;
    const QRect area = toDevice_.mapRect(clip).toAlignedRect() & image->rect();
    // A very large figure is drawn once, and not worth a second buffer of its size.
    constexpr std::size_t maxPixels = 9'000'000;
    const std::size_t count = static_cast<std::size_t>(area.width()) * area.height();
    if (area.width() < lanes || count > maxPixels)
        return;
    std::vector<std::int32_t>& coverage = sharedCoverage().pixels;
    coverage.resize(std::max(coverage.size(), count));
    target_ = {reinterpret_cast<std::uint32_t*>(image->bits()), coverage.data(),
               static_cast<int>(image->bytesPerLine() / 4), area};
}

void Stroker::beginPen(const QColor& color, double width) {
    SharedCoverage& shared = sharedCoverage();
    if (shared.pen > 1 << 30) {
        std::ranges::fill(shared.pixels, 0);
        shared.pen = 0;
    }
    target_.coverage = shared.pixels.data();
    target_.pen = shared.pen += 256;
    target_.color = color.rgb();
    target_.width = width * toDevice_.m11();
}

void Stroker::setPen(const QPen& pen) {
    if (!target_.pixels) {
        painter_.setBrush(Qt::NoBrush);
        return painter_.setPen(pen);
    }
    beginPen(pen.color(), pen.widthF());
    dashes_ = pen.style() == Qt::SolidLine ? QList<qreal>() : pen.dashPattern();
}

void Stroker::fillDisc(QPointF centre, double radius, const QColor& color) {
    if (target_.pixels) {
        beginPen(color, 2 * radius);
        return drawSegment(target_, toDevice_.map(centre), toDevice_.map(centre));
    }
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(color);
    painter_.drawEllipse(centre, radius, radius);
}

void Stroker::draw(const QPolygonF& line) {
    if (!target_.pixels)
        return painter_.drawPolyline(line);
    const QPolygonF points = toDevice_.map(line);
    // Just after a zoom, stale curves can extend far outside the image.
    if (!std::ranges::all_of(points, [](QPointF point) { return point.manhattanLength() < 1e5; }))
        return;
    if (!dashes_.isEmpty())
        return drawDashed(points);
    for (qsizetype k = 1; k < points.size(); ++k)
        drawSegment(target_, points[k - 1], points[k]);
}

void Stroker::drawDashed(const QPolygonF& line) {
    // Round caps lengthen each dash, so the dash is shortened and the gap after it lengthened to compensate.
    const auto lengthOf = [&](qsizetype piece) {
        return std::max(0.05, target_.width * (dashes_[piece] + (piece % 2 == 0 ? -0.8 : 0.8)));
    };
    qsizetype piece = 0;
    double left = lengthOf(0);
    for (qsizetype k = 1; k < line.size(); ++k) {
        const QLineF segment(line[k - 1], line[k]);
        const double length = segment.length();
        for (double done = 0; done < length;) {
            const double taken = std::min(left, length - done);
            if (piece % 2 == 0)
                drawSegment(target_, segment.pointAt(done / length),
                            segment.pointAt((done + taken) / length));
            done = taken < left ? length : done + taken;
            if ((left -= taken) <= 0)
                left = lengthOf(piece = (piece + 1) % dashes_.size());
        }
    }
}

} // namespace epiphase
