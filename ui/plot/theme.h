#pragma once

#include "core/scene/figure_setup.h"
#include "core/view/picture/picture.h"

#include <QFont>
#include <QPalette>
#include <QPen>

namespace epiphase {

/// Colours and sizes. The series are Okabe and Ito's colour-blind-safe hues; in grey they become dash
/// patterns.
struct Theme {
    Look look = Look::Light;
    double scale = 1;
    int minType = 0; ///< In pixels, where it is not the one that goes with the scale.

    [[nodiscard]] QColor color(ColorRole colorRole) const;
    [[nodiscard]] QColor paper() const;
    [[nodiscard]] QColor desk() const;
    [[nodiscard]] QPen pen(Pen style) const;
    /// No text is set smaller, but for subscripts and superscripts.
    [[nodiscard]] int minPixels() const;
    /// Sized relative to the body text.
    [[nodiscard]] QFont font(double size = 1, bool bold = false) const;
    [[nodiscard]] QPalette palette() const;
    [[nodiscard]] int px(double length) const { return qRound(length * scale); }
    /// The rounded sheet that a panel or a pane is drawn on.
    void paintCard(QPainter& painter, const QRectF& rect, const QColor& fill, const QColor& edge) const;
};

} // namespace epiphase
