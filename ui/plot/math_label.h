#pragma once

#include <QColor>
#include <QFont>
#include <QPointF>
#include <QSizeF>

#include <memory>

class QPainter;

namespace epiphase {

/// Text with italics, scripts, fractions and roots, laid out from the markup of core/base/markup.h.
/// Layouts are cached, so making one for each paint is cheap. For the GUI thread only.
class MathLabel {
public:
    static constexpr double unlimited = 1e6;

    MathLabel(const QString& markup, const QFont& font, double wrapWidth = unlimited, bool centred = false);
    /// Fits the text on one line by shrinking the font, down to `minPixels`, and then by eliding it.
    static MathLabel fitted(const QString& markup, QFont font, double width, int minPixels);
    /// Like fitted(), but wraps instead of eliding.
    static MathLabel fittedOrWrapped(const QString& markup, const QFont& font, double width, int minPixels);

    [[nodiscard]] QSizeF size() const;
    [[nodiscard]] double width() const { return size().width(); }
    [[nodiscard]] double height() const { return size().height(); }
    /// The distance from the top to the first line's baseline.
    [[nodiscard]] double baseline() const;
    /// Whether a fraction or root was too wide to stack, and is set inline.
    [[nodiscard]] bool isFlattened() const;
    void draw(QPainter& painter, QPointF topLeft, const QColor& color) const;
    void drawCentred(QPainter& painter, QPointF centre, const QColor& color) const;
    /// Draws with the midpoint of the left edge at `left`.
    void drawFrom(QPainter& painter, QPointF left, const QColor& color) const;

    struct Layout;

private:
    std::shared_ptr<const Layout> layout_;
};

/// Converts the markup to HTML, with all text escaped.
QString htmlOf(const QString& markup);

} // namespace epiphase
