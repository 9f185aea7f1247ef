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
    /// On one line, in type as small as `least` pixels if that is what it takes to fit, and then cut short.
    static MathLabel fitted(const QString& markup, QFont font, double width, int least);
    /// The same, but on more lines where that would cut it short.
    static MathLabel fittedOrWrapped(const QString& markup, const QFont& font, double width, int least);

    [[nodiscard]] QSizeF size() const;
    [[nodiscard]] double width() const { return size().width(); }
    [[nodiscard]] double height() const { return size().height(); }
    /// Of the first line, from the top.
    [[nodiscard]] double baseline() const;
    /// Whether a fraction or root was too wide to build up, and is written along the line.
    [[nodiscard]] bool isFlattened() const;
    void draw(QPainter& painter, QPointF topLeft, const QColor& color) const;
    void drawCentred(QPainter& painter, QPointF centre, const QColor& color) const;
    /// From a point at the left end, halfway up.
    void drawFrom(QPainter& painter, QPointF left, const QColor& color) const;

    struct Layout;

private:
    std::shared_ptr<const Layout> layout_;
};

/// The same markup for a web page, with all words escaped.
QString htmlOf(const QString& markup);

} // namespace epiphase
