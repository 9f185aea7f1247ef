#pragma once

#include "core/view/frames/gestures.h"
#include "ui/plot/theme.h"

#include <QTransform>

namespace epiphase {

class LabelPlacer;

/// Paints the contents of a plot, inside its axes.
class PlotPainter {
public:
    /// `toScreen` goes from the plot's coordinates to the painter's, and `area` is what the axes enclose.
    PlotPainter(QPainter& painter, const Theme& theme, const QTransform& toScreen, const QRectF& area);

    void paint(const Plot& plot, const QList<QLineF>& gridLines);
    void paint(const Moment& moment);

private:
    [[nodiscard]] QPointF toScreen(Point point) const { return toScreen_.map(QPointF(point.x, point.y)); }
    [[nodiscard]] QPolygonF toScreen(const Path& path) const;
    [[nodiscard]] QPointF screenDirection(const Arrow& arrow) const;
    [[nodiscard]] bool isVisible(const Marker& marker) const {
        return area_.adjusted(-1, -1, 1, 1).contains(toScreen(marker.at));
    }
    void paintAreas(const Plot& plot);
    void paintStrokes(const Plot& plot);
    void paintMarkers(const std::vector<Marker>& markers);
    void paintLabels(const Plot& plot);
    void paintFindings(const std::vector<Text>& lines, LabelPlacer& placer);
    void paintLabel(const Marker& marker, LabelPlacer& placer);

    QPainter& painter_;
    const Theme& theme_;
    QTransform toScreen_;
    QRectF area_;
};

} // namespace epiphase
