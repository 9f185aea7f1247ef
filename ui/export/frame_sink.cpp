#include "ui/export/frame_sink.h"

#include "core/base/capacity.h"

namespace epiphase {
namespace {

void addBlends(QList<QRgb>& colours, const QColor& ground, const QColor& ink, int steps) {
    for (int step = 1; step <= steps; ++step) {
        const auto blend = [&](int from, int to) { return from + (to - from) * step / steps; };
        const QRgb colour = qRgb(blend(ground.red(), ink.red()), blend(ground.green(), ink.green()),
                                 blend(ground.blue(), ink.blue()));
        if (!colours.contains(colour))
            colours << colour;
    }
}

/// Every ink, then the blends that smooth edges give: with paper, and with the commonest washes.
QList<QRgb> paletteOf(const Theme& theme) {
    QList<QRgb> colours{theme.paper().rgb()};
    for (int ink = 0; ink <= static_cast<int>(Ink::Series8); ++ink)
        addBlends(colours, theme.paper(), theme.colour(static_cast<Ink>(ink)), 1);
    addBlends(colours, theme.paper(), theme.colour(Ink::Strong), 24);
    for (const Ink ink : {Ink::Muted, Ink::Accent, Ink::Good, Ink::Bad})
        addBlends(colours, theme.paper(), theme.colour(ink), 9);
    for (int series = 0; series < seriesInks; ++series)
        addBlends(colours, theme.paper(), theme.colour(seriesInk(series)), 12);
    for (const Ink wash : {Ink::BadWash, Ink::Cool1, Ink::Warm1, Ink::Warm2, Ink::Cool2})
        addBlends(colours, theme.colour(wash), theme.colour(Ink::Strong), 9);
    for (const Ink ink : {Ink::Series1, Ink::Series2, Ink::Accent})
        addBlends(colours, theme.colour(Ink::Strong), theme.colour(ink), 5);
    colours.resize(256, colours.front());
    return colours;
}

} // namespace

QImage inThemeColours(const QImage& image, Look look) {
    return image.convertToFormat(QImage::Format_Indexed8, paletteOf({look}));
}

void checkLength(std::size_t bytes) {
    if (bytes > capacity::imageBytes)
        throw InputError(
            Text::tr("The moving figure would be over %1 MiB. Use fewer frames or a smaller size.")
                .arg(static_cast<int>(capacity::imageBytes >> 20)));
}

} // namespace epiphase
