#pragma once

#include "ui/plot/math_label.h"
#include "ui/plot/theme.h"

namespace epiphase {

/// A panel's title, note and legend. They are drawn above the plot, so that they hide none of it.
class Heading {
public:
    /// `reserved` is kept free at the right of the title, for buttons.
    Heading(const Picture& picture, const Theme& theme, double width, double reserved);

    [[nodiscard]] double titleWidth() const { return entries_.front().label.width(); }
    [[nodiscard]] double height() const { return height_; }
    /// Equal for two headings that look the same.
    [[nodiscard]] const QString& signature() const { return signature_; }
    void paint(QPainter& painter, QPointF topLeft) const;

private:
    struct Entry {
        MathLabel label;
        QPointF left;
        ColorRole colorRole = ColorRole::Strong;
        std::optional<LegendEntry> key{};
    };

    void paintSample(QPainter& painter, const LegendEntry& key, QPointF right) const;

    Theme theme_;
    std::vector<Entry> entries_;
    double height_ = 0;
    QString signature_;
};

} // namespace epiphase
