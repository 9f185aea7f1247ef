#pragma once

#include "core/scene/figure_setup.h"
#include "core/view/picture/picture.h"

#include <QFont>
#include <QPalette>
#include <QPen>

namespace epiphase {

/// Colours and sizes. The series begin with Okabe and Ito's blue and vermilion. The others differ in
/// lightness too, so that all stay apart under deuteranopia and protanopia. In grey they become dash
/// patterns.
struct Theme {
    Look look = Look::Light;
    double scale = 1;
    int minPixelsOverride = 0; ///< The minimum font size in pixels, or 0 to derive it from the scale.

    [[nodiscard]] QColor color(ColorRole colorRole) const;
    [[nodiscard]] QColor backgroundColor() const;
    [[nodiscard]] QColor windowColor() const;
    [[nodiscard]] QPen pen(Pen style) const;
    /// The minimum font size. Only subscripts and superscripts are smaller.
    [[nodiscard]] int minPixels() const;
    /// `size` is relative to the body text.
    [[nodiscard]] QFont font(double size = 1, bool bold = false) const;
    [[nodiscard]] QPalette palette() const;
    [[nodiscard]] int px(double length) const { return qRound(length * scale); }
    /// Paints the rounded background of a panel or a pane.
    void paintCard(QPainter& painter, const QRectF& rect, const QColor& fill, const QColor& edge) const;
};

} // namespace epiphase
