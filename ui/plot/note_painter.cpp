#include "ui/plot/note_painter.h"

#include "ui/plot/math_label.h"
#include "ui/support/language.h"
#include <QPainter>

namespace epiphase {
namespace {

MathLabel labelOf(const PlacedNote& note, const QRectF& area, const Theme& theme) {
    return {markup(note.text), theme.font(), 0.6 * area.width(), true};
}

QPointF onScreen(Point point, const QTransform& toScreen) {
    return toScreen.map(QPointF(point.x, point.y));
}

/// The line from the middle of the box to the tip, without what lies inside the box.
QLineF shaftOf(const QRectF& box, QPointF tip) {
    const QLineF whole(box.center(), tip);
    const double inside =
        std::min(box.width() / 2 / std::abs(whole.dx()), box.height() / 2 / std::abs(whole.dy()));
    return {whole.pointAt(std::min(inside, 1.0)), tip};
}

} // namespace

QRectF boxOf(const PlacedNote& note, const QTransform& toScreen, const QRectF& area, const Theme& theme) {
    const QPointF centre = onScreen(note.at, toScreen);
    if (!note.at.isFinite() || !area.adjusted(-1, -1, 1, 1).contains(centre))
        return {};
    const QSizeF padding(theme.px(6), theme.px(2));
    QRectF box({}, note.text.empty() ? QSizeF(1, 1) : labelOf(note, area, theme).size() + padding);
    box.moveCenter(centre);
    box.moveLeft(std::max(area.left(), std::min(box.left(), area.right() - box.width())));
    box.moveTop(std::max(area.top(), std::min(box.top(), area.bottom() - box.height())));
    return box;
}

void paintNote(QPainter& painter, const PlacedNote& note, const QTransform& toScreen, const QRectF& area,
               const Theme& theme) {
    const QRectF box = boxOf(note, toScreen, area, theme);
    if (box.isNull())
        return;
    const QColor color = theme.color(ColorRole::Strong);
    labelOf(note, area, theme).drawCentred(painter, box.center(), color);
    if (!note.tip || !note.tip->isFinite() ||
        !area.adjusted(-1, -1, 1, 1).contains(onScreen(*note.tip, toScreen)))
        return;
    const QLineF shaft = shaftOf(box, onScreen(*note.tip, toScreen));
    if (!(shaft.length() > 1))
        return;
    const QPointF along = (shaft.p2() - shaft.p1()) / shaft.length() * theme.scale;
    const QPointF across(-along.y(), along.x());
    painter.setPen(theme.pen({ColorRole::Strong, Weight::Thin}));
    painter.drawLine(shaft.p1(), shaft.p2() - 6 * along);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawPolygon(QPolygonF(
        {shaft.p2(), shaft.p2() - 10 * along + 3.5 * across, shaft.p2() - 10 * along - 3.5 * across}));
}

} // namespace epiphase
