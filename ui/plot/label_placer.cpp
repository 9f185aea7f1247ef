#include "ui/plot/label_placer.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace epiphase {
namespace {

/// Candidate directions, in order of preference.
constexpr std::array<QPointF, 8> sides{
    {{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {0, -1}, {1, 0}, {-1, 0}, {0, 1}}};
/// Candidate distances from the point, in lines of text.
constexpr std::array labelOffsets{0.0, 0.8, 1.5, 2.3, 3.2, 4.4};

// Costs, in units of one grid cell covered by a thin curve.
constexpr double costOfOverlap = 400;
constexpr double costOfOffset = 4;
/// Earlier directions win a near tie, so that a label does not jump during a drag.
constexpr double costOfSide = 0.25;

double distanceTo(const QRectF& box, QPointF point) {
    return QLineF(point, nearestIn(box, point)).length();
}

} // namespace

LabelPlacer::LabelPlacer(const QRectF& area, double cell)
    : area_(area), cell_(cell), columns_(static_cast<int>(area.width() / cell) + 1),
      rows_(static_cast<int>(area.height() / cell) + 1),
      curveWeights_(static_cast<std::size_t>(columns_) * rows_) {}

void LabelPlacer::avoid(QPointF centre, double radius) {
    if (radius <= 0)
        return;
    occupied_.emplace_back(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    marks_.push_back(centre);
}

void LabelPlacer::avoid(const QPolygonF& curve, int weight) {
    for (qsizetype k = 1; k < curve.size(); ++k) {
        const QPointF from = (curve[k - 1] - area_.topLeft()) / cell_;
        const QPointF chord = (curve[k] - curve[k - 1]) / cell_;
        const int steps = 1 + static_cast<int>(std::fmin(chord.manhattanLength(), columns_ + rows_));
        for (int step = 0; step < steps; ++step) {
            const QPointF at = from + chord * step / steps;
            if (!(at.x() >= 0 && at.x() < columns_ && at.y() >= 0 && at.y() < rows_))
                continue;
            unsigned char& cellWeight =
                curveWeights_[static_cast<int>(at.y()) * columns_ + static_cast<int>(at.x())];
            cellWeight = std::max(cellWeight, static_cast<unsigned char>(weight));
        }
    }
}

QRectF LabelPlacer::keptInside(QRectF box) const {
    box.moveLeft(std::max(area_.left() + 2, std::min(box.left(), area_.right() - box.width() - 2)));
    box.moveTop(std::max(area_.top(), std::min(box.top(), area_.bottom() - box.height() - 1)));
    return box;
}

double LabelPlacer::overlapOf(const QRectF& box) const {
    const QRectF glyphBounds = box.adjusted(0, 1, 0, -1);
    double sum = 0;
    for (const QRectF& other : occupied_)
        if (const QRectF intersection = glyphBounds & other; !intersection.isEmpty())
            sum += 1 + intersection.width() * intersection.height() / (cell_ * cell_);
    return sum;
}

double LabelPlacer::curveWeightUnder(const QRectF& box) const {
    const auto index = [&](double offset, int count) { return std::clamp(qRound(offset / cell_), 0, count); };
    const int left = index(box.left() - area_.left(), columns_);
    const int right = index(box.right() - area_.left(), columns_);
    int sum = 0;
    for (int row = index(box.top() - area_.top(), rows_); row < index(box.bottom() - area_.top(), rows_);
         ++row)
        for (int column = left; column < right; ++column)
            sum += curveWeights_[row * columns_ + column];
    return sum;
}

bool LabelPlacer::isNearerToAnother(const QRectF& box, QPointF point) const {
    const double own = distanceTo(box, point);
    return std::ranges::any_of(marks_, [&](QPointF other) {
        return (other - point).manhattanLength() > 1 && distanceTo(box, other) < own + 1;
    });
}

LabelPlacer::Spot LabelPlacer::place(QPointF point, double clearance, QSizeF size, bool ofMark) {
    const QRectF centred(point - QPointF(size.width(), size.height()) / 2, size);
    const double lineHeight = std::min(size.height(), 4 * cell_);
    Spot best{keptInside(centred)};
    double bestCost = std::numeric_limits<double>::infinity();
    const auto consider = [&](const QRectF& wanted, double offset, double cost) {
        const QRectF box = keptInside(wanted);
        const double overlap = overlapOf(box);
        const bool ambiguous = ofMark && offset == 0 && isNearerToAnother(box, point);
        cost += costOfOverlap * (overlap + (ambiguous ? 1 : 0)) + curveWeightUnder(box);
        QLineF leader(point, nearestIn(box, point));
        if (ofMark && offset > 0 && leader.length() < clearance + lineHeight / 3)
            cost += costOfOverlap;
        if (cost >= bestCost)
            return;
        bestCost = cost;
        best = {box, std::nullopt, overlap == 0};
        if (ofMark && offset > 0 && leader.length() > clearance)
            best.leader = QLineF(leader.pointAt(clearance / leader.length()), leader.p2());
    };
    if (clearance == 0)
        consider(centred, 0, 0);
    for (const double offset : labelOffsets) {
        double cost = (ofMark ? 1 : 5) * costOfOffset * offset;
        for (const QPointF side : sides) {
            const double gap = (clearance + 1 + offset * lineHeight) * (side.x() * side.y() == 0 ? 1 : 0.85);
            if ((cost += costOfSide) < bestCost)
                consider(centred.translated(side.x() * (size.width() / 2 + gap),
                                            side.y() * (size.height() / 2 + gap)),
                         offset, cost);
        }
    }
    occupied_.push_back(best.box);
    if (best.leader)
        avoid(QPolygonF({best.leader->p1(), best.leader->p2()}), 10);
    return best;
}

LabelPlacer::Spot LabelPlacer::beside(QPointF point, double radius, QSizeF size) {
    return place(point, radius, size, true);
}

QRectF LabelPlacer::anywhere(QSizeF size) {
    constexpr int steps = 6;
    const QSizeF slack = area_.size() - size;
    QRectF best;
    double bestCost = std::numeric_limits<double>::infinity();
    for (int down = 0; down <= steps; ++down) {
        for (const int left : {0, steps, 1, steps - 1, 2, steps - 2, steps / 2}) {
            const QPointF offset(slack.width() * (steps - left) / steps, slack.height() * down / steps);
            const QRectF box = keptInside({area_.topLeft() + offset, size});
            if (const double cost = costOfOverlap * overlapOf(box) + curveWeightUnder(box); cost < bestCost) {
                bestCost = cost;
                best = box;
            }
        }
    }
    return occupied_.emplace_back(best);
}

LabelPlacer::Spot LabelPlacer::around(QPointF point, double clearance, QSizeF size) {
    return place(point, clearance, size, false);
}

} // namespace epiphase
