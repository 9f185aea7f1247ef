#include "ui/export/frame_sink.h"

#include "core/base/capacity.h"

namespace epiphase {
namespace {

void addBlends(QList<QRgb>& colours, const QColor& ground, const QColor& colorRole, int steps) {
    for (int step = 1; step <= steps; ++step) {
        const auto blend = [&](int from, int to) { return from + (to - from) * step / steps; };
        const QRgb color =
            qRgb(blend(ground.red(), colorRole.red()), blend(ground.green(), colorRole.green()),
                 blend(ground.blue(), colorRole.blue()));
        if (!colours.contains(color))
            colours << color;
    }
}

/// Every ink, then the blends that smooth edges give: with paper, and with the commonest washes.
QList<QRgb> paletteOf(const Theme& theme) {
    QList<QRgb> colours{theme.paper().rgb()};
    for (int colorRole = 0; colorRole <= static_cast<int>(ColorRole::Series8); ++colorRole)
        addBlends(colours, theme.paper(), theme.color(static_cast<ColorRole>(colorRole)), 1);
    addBlends(colours, theme.paper(), theme.color(ColorRole::Strong), 24);
    for (const ColorRole colorRole : {ColorRole::Muted, ColorRole::Accent, ColorRole::Good, ColorRole::Bad})
        addBlends(colours, theme.paper(), theme.color(colorRole), 9);
    for (int series = 0; series < seriesColorCount; ++series)
        addBlends(colours, theme.paper(), theme.color(seriesColor(series)), 12);
    for (const ColorRole wash :
         {ColorRole::BadFill, ColorRole::Cool1, ColorRole::Warm1, ColorRole::Warm2, ColorRole::Cool2})
        addBlends(colours, theme.color(wash), theme.color(ColorRole::Strong), 9);
    for (const ColorRole colorRole : {ColorRole::Series1, ColorRole::Series2, ColorRole::Accent})
        addBlends(colours, theme.color(ColorRole::Strong), theme.color(colorRole), 5);
    colours.resize(256, colours.front());
    return colours;
}

} // namespace

QImage inThemeColours(const QImage& image, Look look) {
    return image.convertToFormat(QImage::Format_Indexed8, paletteOf({look}));
}

void checkLength(std::size_t bytes) {
    if (bytes > capacity::imageBytes)
        throw InputError(Text::tr("The animation would be over %1 MiB. Use fewer frames or a smaller size.")
                             .arg(static_cast<int>(capacity::imageBytes >> 20)));
}

} // namespace epiphase
