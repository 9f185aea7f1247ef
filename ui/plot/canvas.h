#pragma once

#include <QImage>
#include <functional>
#include <vector>

class QPainter;
class QWidget;

namespace epiphase {

/// Paints a widget by way of an image of our own, which the stroker may write to. The parts that seldom
/// change are kept, so that a frame starts from a copy of them. For the GUI thread only.
class Canvas {
public:
    using Paint = std::function<void(QPainter&)>;

    void forgetStaticParts() { still_ = {}; }
    [[nodiscard]] bool hasStaticParts() const { return !still_.isNull(); }
    /// Brings the dirty part of the widget up to date. Call it from the widget's paint event.
    void paint(QWidget& widget, const QRect& dirty, const QColor& ground, const Paint& still,
               const Paint& moving);

private:
    /// The pixels of one colour around the middle of a row.
    struct Stretch {
        int first;
        int end;
        QRgb color;
    };

    void findPlainStretches();
    void restoreStaticParts(QImage& image, const QRect& rect) const;

    QImage still_;
    std::vector<Stretch> plain_;
};

} // namespace epiphase
