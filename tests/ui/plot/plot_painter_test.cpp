#include "ui/plot/plot_painter.h"

#include <QPainter>
#include <gtest/gtest.h>

namespace epiphase {
namespace {

TEST(PlotPainter, ABandStillFillsTheViewAfterADeepZoom) {
    const Theme theme;
    Plot plot;
    plot.areas.push_back(
        {.polygons = {{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}}, .colorRole = ColorRole::BadFill});
    const auto paintedAt = [&](double zoom) {
        QImage image(40, 40, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        PlotPainter(painter, theme, QTransform::fromScale(zoom, zoom), image.rect()).paint(plot, {});
        painter.end();
        return image;
    };
    EXPECT_NE(paintedAt(100).pixelColor(20, 20), QColor(Qt::white));
    EXPECT_EQ(paintedAt(1e12), paintedAt(100));
}

} // namespace
} // namespace epiphase
