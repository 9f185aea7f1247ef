#pragma once

#include "core/view/frames/frame.h"
#include "ui/plot/math_label.h"
#include "ui/plot/theme.h"

namespace epiphase {

/// An outcome is shown by a symbol as well as by colour.
struct OutcomeStyle {
    const char* sign;
    ColorRole fill;
    ColorRole edge;
};
OutcomeStyle styleOf(Banner::Outcome outcome);

/// Lays out and paints the banner, for the window and for animations.
class BannerPainter {
public:
    BannerPainter(const Banner& banner, const Theme& theme, double width);

    static int defaultHeight(const Theme& theme) { return theme.px(54); }
    /// The height at which all of the detail text fits.
    [[nodiscard]] int naturalHeight() const;
    void paintCard(QPainter& painter, const QRect& rect) const;
    /// A threshold crossing is shown before the detail text, which is omitted if both do not fit.
    void paintText(QPainter& painter, const QRect& rect, const Text& crossing = {},
                   bool flashing = false) const;

private:
    const Banner& banner_;
    Theme theme_;
    MathLabel value_;
    MathLabel pinned_;
    double textLeft_;
    double textWidth_;
    MathLabel headline_;
    MathLabel detail_;
};

} // namespace epiphase
