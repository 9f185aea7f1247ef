#include "ui/export/frame_sink.h"

#include "core/base/capacity.h"

namespace epiphase {
namespace {

void addBlends(QList<QRgb>& colours, const QColor& background, const QColor& foreground, int steps) {
    for (int step = 1; step <= steps; ++step) {
        const auto blend = [&](int from, int to) { return from + (to - from) * step / steps; };
        const QRgb color =
            qRgb(blend(background.red(), foreground.red()), blend(background.green(), foreground.green()),
                 blend(background.blue(), foreground.blue()));
        if (!colours.contains(color))
            colours << color;
    }
}

/// Every theme colour, then the blends that antialiasing produces with the background and the commonest
/// fills.
QList<QRgb> paletteOf(const Theme& theme) {
    QList<QRgb> colours{theme.backgroundColor().rgb()};
    for (int colorRole = 0; colorRole <= static_cast<int>(ColorRole::Series8); ++colorRole)
        addBlends(colours, theme.backgroundColor(), theme.color(static_cast<ColorRole>(colorRole)), 1);
    addBlends(colours, theme.backgroundColor(), theme.color(ColorRole::Strong), 24);
    for (const ColorRole colorRole : {ColorRole::Muted, ColorRole::Accent, ColorRole::Good, ColorRole::Bad})
        addBlends(colours, theme.backgroundColor(), theme.color(colorRole), 9);
    for (int series = 0; series < seriesColorCount; ++series)
        addBlends(colours, theme.backgroundColor(), theme.color(seriesColor(series)), 12);
    for (const ColorRole fill :
         {ColorRole::BadFill, ColorRole::Cool1, ColorRole::Warm1, ColorRole::Warm2, ColorRole::Cool2})
        addBlends(colours, theme.color(fill), theme.color(ColorRole::Strong), 9);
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
