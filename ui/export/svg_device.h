#pragma once

#include <QPaintDevice>
#include <QRectF>
#include <QString>

#include <memory>
#include <vector>

namespace epiphase {

/// Consecutive elements that have the same pen, brush, font, transform and clip.
struct SvgGroup {
    QString opening;
    QString rest; ///< The elements, and the tags that close the group.
};

struct SvgDrawing {
    QSize size{};
    std::vector<SvgGroup> groups{};

    /// The start tag of an `svg` element that takes the width of its place in a web page.
    [[nodiscard]] QString inlineStartTag() const;
    /// A whole SVG file, whose page has the drawing's size at 96 dpi.
    [[nodiscard]] QString document(const QString& title, const QString& description) const;
};

/// A surface that records what is painted on it as SVG 1.1, in which text stays text. It takes what our
/// painters use: solid colours, dashes, transforms and rectangular clips, but no images or gradients.
class SvgDevice : public QPaintDevice {
public:
    /// Coordinates are rounded to so many decimals of a pixel.
    SvgDevice(QSize size, int decimals);
    ~SvgDevice() override;

    [[nodiscard]] const SvgDrawing& drawing() const { return drawing_; }
    [[nodiscard]] QPaintEngine* paintEngine() const override;

protected:
    [[nodiscard]] int metric(PaintDeviceMetric which) const override;

private:
    class Engine;

    SvgDrawing drawing_;
    std::unique_ptr<Engine> engine_;
};

} // namespace epiphase
