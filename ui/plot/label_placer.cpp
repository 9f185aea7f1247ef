#include "ui/plot/label_placer.h"

#include <cmath>

namespace epiphase {

void LabelPlacer::avoid(QPointF centre, double radius) {
    taken_.emplace_back(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
}

void LabelPlacer::avoid(const QPolygonF& curve) {
    constexpr double spacing = 6;
    constexpr std::size_t mostPoints = 3000;
    double due = 0;
    for (qsizetype k = 1; k < curve.size() && ink_.size() < mostPoints; ++k) {
        const QPointF chord = curve[k] - curve[k - 1];
        const double length = chord.manhattanLength();
        for (; due < length && ink_.size() < mostPoints; due += spacing)
            ink_.push_back(curve[k - 1] + chord * (due / length));
        due -= length;
    }
}

QRectF LabelPlacer::keptInside(QRectF spot) const {
    spot.moveLeft(std::max(area_.left() + 2, std::min(spot.left(), area_.right() - spot.width() - 2)));
    spot.moveTop(std::max(area_.top(), std::min(spot.top(), area_.bottom() - spot.height() - 1)));
    return spot;
}

double LabelPlacer::cost(const QRectF& spot) const {
    double total = 0;
    for (const QRectF& other : taken_)
        total += (spot & other).width() * (spot & other).height();
    // A long label on a curve would hide a stretch of it, where a symbol hides next to nothing.
    for (const QPointF point : ink_)
        total += point.x() > spot.left() && point.x() < spot.right() && point.y() > spot.top() &&
                         point.y() < spot.bottom()
                     ? std::max(8.0, 0.5 * spot.width())
                     : 0;
    return total;
}

QRectF LabelPlacer::place(QPointF point, std::optional<double> clearance, QSizeF size) {
    const QRectF centred(point - QPointF(size.width(), size.height()) / 2, size);
    QRectF best = keptInside(centred);
    double least = std::numeric_limits<double>::infinity();
    // Earlier spots win a near tie, so that a label does not hop about during a drag.
    double reluctance = 0;
    for (const double extra : {0.0, size.height()}) {
        for (const QPointF side : {QPointF(1, -1), QPointF(-1, -1), QPointF(1, 1), QPointF(-1, 1),
                                   QPointF(0, -1), QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1)}) {
            const double gap = (clearance.value_or(0) + 1) * (side.x() * side.y() == 0 ? 1 : 0.75);
            const QRectF spot = keptInside(centred.translated(side.x() * (size.width() / 2 + gap),
                                                              side.y() * (size.height() / 2 + gap + extra)));
            if (const double total = clearance ? cost(spot) + (reluctance += 4) + 3 * extra : least;
                total < least) {
                least = total;
                best = spot;
            }
        }
    }
    return taken_.emplace_back(best);
}

} // namespace epiphase
