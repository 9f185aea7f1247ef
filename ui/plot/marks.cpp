#include "ui/plot/marks.h"

#include "ui/plot/stroker.h"

#include <QPainter>

namespace epiphase {
namespace {

QPolygonF cross(QPointF centre, double radius) {
    const double armLength = 0.93 * radius;
    const double notch = 0.46 * radius;
    QPolygonF outline;
    QTransform quarter;
    for (int arm = 0; arm < 4; ++arm, quarter.rotate(90))
        for (const QPointF corner : {QPointF(notch, 0), QPointF(armLength, armLength - notch),
                                     QPointF(armLength - notch, armLength)})
            outline << centre + quarter.map(corner);
    return outline;
}

} // namespace

double radiusOf(Shape shape, const Theme& theme) {
    switch (shape) {
    case Shape::None:
    case Shape::Caption: return 0;
    case Shape::Dot:
    case Shape::Handle: return 3.8 * theme.scale;
    case Shape::Triangle:
    case Shape::Square: return 5 * theme.scale;
    case Shape::StableNode:
    case Shape::UnstableNode: return 5.8 * theme.scale;
    default: return 7 * theme.scale;
    }
}

void paintMark(QPainter& painter, QPointF centre, Shape shape, ColorRole colorRole, const Theme& theme) {
    const double radius = radiusOf(shape, theme);
    const QColor color = theme.color(colorRole);
    const double line = (shape == Shape::Handle ? 1.3 : 1.5) * theme.scale;
    Stroker stroker(painter,
                    QRectF(centre, centre).adjusted(-radius - 4, -radius - 4, radius + 4, radius + 4));
    const auto disc = [&](double fraction, const QColor& fill) {
        stroker.fillDisc(centre, fraction * radius + line / 2, color);
        if (fill != color)
            stroker.fillDisc(centre, fraction * radius - line / 2, fill);
    };
    if (shape == Shape::StableFocus || shape == Shape::UnstableFocus || shape == Shape::SaddleFocus ||
        shape == Shape::Centre || shape == Shape::NonHyperbolic)
        disc(1, theme.backgroundColor());
    painter.setPen(QPen(color, line));
    painter.setBrush(shape == Shape::Saddle ? theme.backgroundColor() : color);
    switch (shape) {
    case Shape::StableNode:
    case Shape::Dot: return disc(1, color);
    case Shape::UnstableNode:
    case Shape::Handle: return disc(1, theme.backgroundColor());
    case Shape::StableFocus: return disc(0.56, color);
    case Shape::UnstableFocus: return disc(0.52, theme.backgroundColor());
    case Shape::Centre: return disc(0.12, color);
    case Shape::Saddle: return painter.drawPolygon(cross(centre, radius));
    case Shape::SaddleFocus:
        painter.drawLine(centre - QPointF(0.7, 0.7) * radius, centre + QPointF(0.7, 0.7) * radius);
        return painter.drawLine(centre - QPointF(0.7, -0.7) * radius, centre + QPointF(0.7, -0.7) * radius);
    case Shape::NonHyperbolic:
        return painter.drawChord(QRectF(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)),
                                 90 * 16, 180 * 16);
    case Shape::Diamond:
        painter.setPen(QPen(theme.backgroundColor(), theme.scale));
        return painter.drawPolygon(QPolygonF({centre + QPointF(radius, 0), centre + QPointF(0, radius),
                                              centre - QPointF(radius, 0), centre - QPointF(0, radius)}));
    case Shape::Square:
        return painter.drawRect(QRectF(centre - QPointF(radius, radius) * 0.8, QSizeF(radius, radius) * 1.6));
    case Shape::Triangle:
        return painter.drawPolygon(
            QPolygonF({centre + QPointF(-0.9, 0.6) * radius, centre + QPointF(0.9, 0.6) * radius,
                       centre - QPointF(0, radius)}));
    case Shape::None:
    case Shape::Caption: return;
    }
}

} // namespace epiphase
