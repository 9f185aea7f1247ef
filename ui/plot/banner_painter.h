#pragma once

#include "core/view/frames/frame.h"
#include "ui/plot/math_label.h"
#include "ui/plot/theme.h"

namespace epiphase {

/// A mood is told by shape as well as colour.
struct OutcomeStyle {
    const char* sign;
    ColorRole fill;
    ColorRole edge;
};
OutcomeStyle styleOf(Banner::Outcome outcome);

/// Lays out and paints the banner, for the window and for moving figures.
class BannerPainter {
public:
    BannerPainter(const Banner& banner, const Theme& theme, double width);

    static int defaultHeight(const Theme& theme) { return theme.px(54); }
    /// With room for all of the detail.
    [[nodiscard]] int naturalHeight() const;
    void paintCard(QPainter& painter, const QRect& rect) const;
    /// A crossing comes before the detail, which gives way to it.
    void paintWords(QPainter& painter, const QRect& rect, const Text& crossing = {},
                    bool flashing = false) const;

private:
    const Banner& banner_;
    Theme theme_;
    MathLabel value_;
    MathLabel pinned_;
    double wordsLeft_;
    double wordsWidth_;
    MathLabel headline_;
    MathLabel detail_;
};

} // namespace epiphase
