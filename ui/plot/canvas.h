#pragma once

#include <QImage>
#include <functional>
#include <vector>

class QPainter;
class QWidget;

namespace epiphase {

/// Paints a widget through an offscreen image, whose pixels Stroker can write directly. The static parts are
/// cached, and each frame starts from a copy of them. For the GUI thread only.
class Canvas {
public:
    using Paint = std::function<void(QPainter&)>;

    void forgetStaticParts() { staticLayer_ = {}; }
    [[nodiscard]] bool hasStaticParts() const { return !staticLayer_.isNull(); }
    /// Brings the dirty part of the widget up to date. Call it from the widget's paint event.
    void paint(QWidget& widget, const QRect& dirty, const QColor& background, const Paint& paintStatic,
               const Paint& paintDynamic);

private:
    /// The run of equal pixels that contains the middle of a row.
    struct SolidRun {
        int first;
        int end;
        QRgb color;
    };

    void findSolidRuns();
    void restoreStaticParts(QImage& image, const QRect& rect) const;

    QImage staticLayer_;
    std::vector<SolidRun> solidRuns_;
};

} // namespace epiphase
