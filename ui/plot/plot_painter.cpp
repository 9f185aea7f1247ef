#include "ui/plot/plot_painter.h"

#include "ui/plot/label_placer.h"
#include "ui/plot/marks.h"
#include "ui/plot/math_label.h"
#include "ui/plot/note_painter.h"
#include "ui/plot/stroker.h"
#include "ui/support/language.h"

#include <QPainter>
#include <QPainterPath>

namespace epiphase {

namespace {

/// The area as an axis-aligned rectangle, if it is one. That is filled several times faster than a path.
std::optional<QRectF> bandOf(const Area& area) {
    if (area.polygons.size() != 1 || area.polygons[0].size() != 4)
        return std::nullopt;
    const Path& corners = area.polygons[0];
    const bool axisAligned = corners[0].y == corners[1].y && corners[1].x == corners[2].x &&
                             corners[2].y == corners[3].y && corners[3].x == corners[0].x;
    return axisAligned ? std::optional(
                             QRectF(QPointF(corners[0].x, corners[0].y), QPointF(corners[2].x, corners[2].y)))
                       : std::nullopt;
}

/// A translucent background for text, through which a curve still shows.
QColor labelBackgroundOf(const Theme& theme) {
    QColor background = theme.backgroundColor();
    background.setAlpha(150);
    return background;
}

} // namespace

PlotPainter::PlotPainter(QPainter& painter, const Theme& theme, const QTransform& toScreen,
                         const QRectF& area)
    : painter_(painter), theme_(theme), toScreen_(toScreen), area_(area) {
    painter_.setRenderHint(QPainter::Antialiasing);
}

QPolygonF PlotPainter::toScreen(const Path& path) const {
    QPolygonF points;
    points.reserve(std::ssize(path));
    for (const Point point : path)
        points << toScreen(point);
    return points;
}

QPointF PlotPainter::screenDirection(const Arrow& arrow) const {
    const double size = std::max(std::abs(arrow.direction.x), std::abs(arrow.direction.y));
    const QPointF direction(arrow.direction.x / size * toScreen_.m11(),
                            arrow.direction.y / size * toScreen_.m22());
    const double length = std::hypot(direction.x(), direction.y());
    return std::isnormal(length) ? direction / length : QPointF();
}

void PlotPainter::paint(const Plot& plot, const QList<QLineF>& gridLines) {
    painter_.save();
    painter_.setClipRect(area_.toAlignedRect(), Qt::IntersectClip);
    paintAreas(plot);
    if (plot.showsGrid) {
        painter_.setPen(theme_.pen({ColorRole::Faint, Weight::Hair}));
        painter_.drawLines(gridLines);
    }
    paintStrokes(plot);
    painter_.restore();
    paintMarkers(plot.markers);
    paintLabels(plot);
    for (const PlacedNote& note : plot.notes)
        paintNote(painter_, note, toScreen_, area_, theme_);
}

void PlotPainter::paintAreas(const Plot& plot) {
    for (const Area& area : plot.areas) {
        if (const auto band = bandOf(area)) {
            // Just after a zoom, a stale band can overflow integer pixel coordinates.
            const QRectF visible = toScreen_.mapRect(*band) & area_.adjusted(-1, -1, 1, 1);
            painter_.fillRect(visible.toRect(), theme_.color(area.colorRole));
            continue;
        }
        // One path for all the pieces, or antialiasing would show the seams between them.
        QPainterPath outline;
        outline.setFillRule(Qt::WindingFill);
        for (const Path& polygon : area.polygons) {
            outline.addPolygon(toScreen(polygon));
            outline.closeSubpath();
        }
        painter_.fillPath(outline, theme_.color(area.colorRole));
    }
}

void PlotPainter::paintStrokes(const Plot& plot) {
    const auto outlineOf = [&](const Arrow& arrow, std::initializer_list<QPointF> corners) {
        const QPointF along = screenDirection(arrow) * theme_.scale;
        QPolygonF outline(corners);
        for (QPointF& corner : outline)
            corner = toScreen(arrow.at) + corner.x() * along + corner.y() * QPointF(-along.y(), along.x());
        return outline;
    };
    Stroker stroker(painter_, area_);
    stroker.setPen(theme_.pen({ColorRole::Arrows, Weight::Thin}));
    for (const Arrow& arrow : plot.arrows)
        stroker.draw(outlineOf(arrow, {{-6.5, 0}, {6, 0}, {2.2, 1.45}, {2.2, -1.45}, {6, 0}}));
    for (const Curve& curve : plot.curves) {
        stroker.setPen(theme_.pen(curve.pen));
        for (const Path& path : curve.paths) {
            QPolygonF points = toScreen(path);
            // A single point is drawn as a very short line, whose round caps make a dot.
            if (points.size() == 1)
                points.push_back(points.front() + QPointF(0.05, 0));
            stroker.draw(points);
        }
    }
    painter_.setPen(Qt::NoPen);
    for (const Arrow& arrow : plot.arrowheads) {
        painter_.setBrush(theme_.color(arrow.colorRole));
        painter_.drawPolygon(outlineOf(arrow, {{6, 0}, {-5, 4.4}, {-2.5, 0}, {-5, -4.4}}));
    }
}

void PlotPainter::paintMarkers(const std::vector<Marker>& markers) {
    for (const Marker& marker : markers)
        if (isVisible(marker))
            paintMark(painter_, toScreen(marker.at), marker.shape, marker.colorRole, theme_);
}

void PlotPainter::paintLabels(const Plot& plot) {
    if (plot.findings.empty() &&
        std::ranges::all_of(plot.markers, [](const Marker& marker) { return marker.label.empty(); }))
        return;
    LabelPlacer placer(area_, 4 * theme_.scale);
    for (const Marker& marker : plot.markers)
        placer.avoid(toScreen(marker.at), radiusOf(marker.shape, theme_));
    for (const Curve& curve : plot.curves)
        for (const Path& path : curve.paths)
            placer.avoid(toScreen(path), curve.name.empty() || curve.pen.weight < Weight::Normal ? 1 : 3);
    for (const PlacedNote& note : plot.notes)
        placer.avoid(boxOf(note, toScreen_, area_, theme_));
    if (!plot.findings.empty())
        paintFindings(plot.findings, placer);
    // Markers' labels are placed first, since free-standing labels are easier to move.
    for (const bool ofMarks : {true, false})
        for (const Marker& marker : plot.markers)
            if (!marker.label.empty() && isVisible(marker) && (radiusOf(marker.shape, theme_) > 0) == ofMarks)
                paintLabel(marker, placer);
}

void PlotPainter::paintFindings(const std::vector<Text>& lines, LabelPlacer& placer) {
    constexpr double maxWidthFraction = 0.5;
    constexpr double maxHeightFraction = 0.7;
    const QString words = markup(Text::join(lines, "\n"));
    QFont font = theme_.font(1);
    const auto isTooLarge = [&] {
        const QSizeF size = MathLabel(words, font).size();
        return size.width() > maxWidthFraction * area_.width() ||
               size.height() > maxHeightFraction * area_.height();
    };
    while (font.pixelSize() > theme_.minPixels() && isTooLarge())
        font.setPixelSize(font.pixelSize() - 1);
    const MathLabel label(words, font, area_.width());
    const QRectF box = placer.anywhere(label.size());
    painter_.fillRect(box.toRect(), labelBackgroundOf(theme_));
    label.draw(painter_, box.topLeft().toPoint(), theme_.color(ColorRole::Strong));
}

void PlotPainter::paintLabel(const Marker& marker, LabelPlacer& placer) {
    const QString words = markup(marker.label);
    const bool isSymbol = words.startsWith('$') && words.endsWith('$') && words.count('$') == 2;
    const MathLabel label(words, theme_.font(isSymbol ? 1.15 : 0.92),
                          std::max(0.42 * area_.width(), 100 * theme_.scale), true);
    const double radius = radiusOf(marker.shape, theme_);
    // The tip of an axis has no mark of its own, but an equilibrium often sits there.
    const double clearance = marker.shape == Shape::Caption ? 0 : radiusOf(Shape::StableFocus, theme_);
    const LabelPlacer::Spot spot =
        radius > 0 ? placer.beside(toScreen(marker.at), radius + theme_.scale, label.size())
                   : placer.around(toScreen(marker.at), clearance, label.size());
    // A label that would overlap another, or be clipped, is omitted.
    if (!spot.isFree || label.width() > area_.width() + 6 * theme_.scale)
        return;
    if (spot.leader) {
        painter_.setPen(theme_.pen({ColorRole::Muted, Weight::Hair}));
        painter_.drawLine(*spot.leader);
    }
    if (radius > 0)
        painter_.fillRect(spot.box.adjusted(0, 1, 0, -1).toRect(), labelBackgroundOf(theme_));
    // At integer positions, a moving label is drawn from Qt's glyph cache.
    label.draw(painter_, spot.box.topLeft().toPoint(),
               theme_.color(marker.colorRole == ColorRole::Accent ? ColorRole::Strong : marker.colorRole));
}

void PlotPainter::paint(const Moment& moment) {
    if (const double x = toScreen(Point{moment.cursor.value_or(notANumber), 0}).x();
        x >= area_.left() && x <= area_.right()) {
        painter_.setPen(theme_.pen({ColorRole::Accent, Weight::Thin}));
        painter_.drawLine(QPointF(x, area_.top()), QPointF(x, area_.bottom()));
    }
    Stroker dots(painter_, area_);

    for (const Point point : moment.cloud)
        if (area_.contains(toScreen(point)))
            dots.fillDisc(toScreen(point), 1.8 * theme_.scale, theme_.color(ColorRole::Series4));
    paintMarkers(moment.markers);
}

} // namespace epiphase
