#pragma once

#include <QPolygonF>
#include <QTransform>

class QImage;
class QPainter;
class QPen;

namespace epiphase {

/// Draws antialiased lines and discs. On a 32-bit QImage it writes the pixels itself, each from its distance
/// to the line, because QPainter first turns a wide line into an outline and is many times slower. Anywhere
/// else it leaves the work to the painter. For the GUI thread only.
class Stroker {
public:
    /// `clip` is in the painter's coordinates, which must be the device's but for a shift and a scale.
    Stroker(QPainter& painter, const QRectF& clip);

    /// Lines drawn with one setting of the pen do not darken where they overlap.
    void setPen(const QPen& pen);
    void draw(const QPolygonF& line);
    /// Changes the pen.
    void fillDisc(QPointF centre, double radius, const QColor& color);

    struct Target {
        std::uint32_t* pixels = nullptr;
        std::int32_t* coverage =
            nullptr; ///< How much of each pixel of the clip the pen has covered, plus `pen`.
        int stride = 0;
        QRect clip;
        std::int32_t pen = 0; ///< Grows by 256 with each pen, which saves clearing the coverage.
        std::uint32_t color = 0;
        double width = 1;
    };

private:
    void takePen(const QColor& color, double width);
    void drawDashed(const QPolygonF& line);

    QPainter& painter_;
    QTransform toDevice_;
    Target target_;
    QList<qreal> dashes_;
};

} // namespace epiphase
