#include "ui/plot/plot_axes.h"

#include <QFontMetricsF>
#include <gtest/gtest.h>

namespace epiphase {
namespace {

TEST(PlotAxes, LongNumbersDoNotRunTogether) {
    const Theme theme;
    const QFont font = theme.font(0.92);
    const double label = QFontMetricsF(font).horizontalAdvance(QString("100 000 000"));
    for (int width = 330; width < 900; width += 3) {
        PlotAxes axes(theme);
        axes.arrange({}, {1e8 - 1e3, 1e8 + 4.1e4}, {0, 1}, {0, 0, width, 300});
        const QList<QLineF>& lines = axes.gridLines();
        ASSERT_EQ(lines[1].dx(), 0) << width;
        EXPECT_GT(lines[1].x1() - lines[0].x1(), label + 0.5 * font.pixelSize()) << width;
    }
}

} // namespace
} // namespace epiphase
