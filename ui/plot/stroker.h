#pragma once

#include <QPolygonF>
#include <QTransform>

class QImage;
class QPainter;
class QPen;

namespace epiphase {

/// Draws antialiased lines and discs. On a 32-bit QImage it rasterises them itself, taking each pixel's
/// coverage from its distance to the segment, because QPainter first converts a wide line to an outline and
/// is many times slower. On other devices it calls the painter. For the GUI thread only.
class Stroker {
public:
    /// `clip` is in the painter's coordinates, which may differ from the device's only by a translation and a
    /// scale.
    Stroker(QPainter& painter, const QRectF& clip);

    /// Lines drawn with one setting of the pen do not darken where they overlap.
    void setPen(const QPen& pen);
    void draw(const QPolygonF& line);
    /// Changes the pen.
    void fillDisc(QPointF centre, double radius, const QColor& color);

    struct Target {
        std::uint32_t* pixels = nullptr;
        std::int32_t* coverage =
            nullptr; ///< The current pen's coverage (0 to 255) of each pixel of the clip, plus `pen`.
        int stride = 0;
        QRect clip;
        std::int32_t pen = 0; ///< Grows by 256 with each pen, which saves clearing the coverage.
        std::uint32_t color = 0;
        double width = 1;
    };

private:
    void beginPen(const QColor& color, double width);
    void drawDashed(const QPolygonF& line);

    QPainter& painter_;
    QTransform toDevice_;
    Target target_;
    QList<qreal> dashes_;
};

} // namespace epiphase
