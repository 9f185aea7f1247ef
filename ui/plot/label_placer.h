#pragma once

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include <algorithm>
#include <optional>
#include <vector>

namespace epiphase {

inline QPointF nearestIn(const QRectF& box, QPointF point) {
    return {std::clamp(point.x(), box.left(), box.right()), std::clamp(point.y(), box.top(), box.bottom())};
}

/// Point-feature label placement, by a greedy heuristic of our own: each label in turn takes the candidate
/// position that hides the least. A label is nearer to its own point than to any other, or else has a leader
/// line.
class LabelPlacer {
public:
    struct Spot {
        QRectF box{};
        std::optional<QLineF> leader{};
        bool isFree = true; ///< It covers no mark and no other label.
    };

    /// Curves are rasterised on a grid of squares of side `cell`.
    LabelPlacer(const QRectF& area, double cell);

    void avoid(QPointF centre, double radius);
    void avoid(const QRectF& box) { occupied_.push_back(box); }
    void avoid(const QPolygonF& curve, int weight);
    /// Places the label of a marker. Later labels avoid it.
    Spot beside(QPointF point, double radius, QSizeF size);
    /// Places a label for a position that has no marker, at least `clearance` from it and without a leader.
    Spot around(QPointF point, double clearance, QSizeF size);
    /// Places text about the whole plot, at the top right if that is free.
    QRectF anywhere(QSizeF size);

private:
    [[nodiscard]] QRectF keptInside(QRectF box) const;
    [[nodiscard]] double overlapOf(const QRectF& box) const;
    [[nodiscard]] double curveWeightUnder(const QRectF& box) const;
    [[nodiscard]] bool isNearerToAnother(const QRectF& box, QPointF point) const;
    Spot place(QPointF point, double clearance, QSizeF size, bool ofMark);

    QRectF area_;
    double cell_;
    int columns_;
    int rows_;
    std::vector<unsigned char> curveWeights_;
    std::vector<QRectF> occupied_;
    std::vector<QPointF> marks_;
};

} // namespace epiphase
