#pragma once

#include <QPolygonF>
#include <QRectF>

#include <optional>
#include <vector>

namespace epiphase {

/// Finds for each label the spot beside its point that hides the least.
class LabelPlacer {
public:
    explicit LabelPlacer(const QRectF& area) : area_(area) {}

    void avoid(QPointF centre, double radius);
    void avoid(const QPolygonF& curve);
    /// Without a clearance the label is centred on the point. The spot is then avoided too.
    QRectF place(QPointF point, std::optional<double> clearance, QSizeF size);

private:
    [[nodiscard]] QRectF keptInside(QRectF spot) const;
    [[nodiscard]] double cost(const QRectF& spot) const;

    QRectF area_;
    std::vector<QRectF> taken_;
    std::vector<QPointF> ink_;
};

} // namespace epiphase
