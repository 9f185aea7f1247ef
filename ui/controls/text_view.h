#pragma once

#include "ui/plot/theme.h"

#include <QWidget>

namespace epiphase {

/// A widget for typeset text. Unlike QLabel, it never interprets user text as HTML.
class TextView : public QWidget {
public:
    enum class Fit { Wrap, Shrink };

    TextView(const Theme& theme, double size, ColorRole colorRole = ColorRole::Strong, Fit fit = Fit::Wrap,
             bool bold = false);

    /// Hides itself if there is no text.
    void setText(const Text& text);
    /// Fixes the height at what this text needs, whatever text is shown.
    void reserveSpaceFor(const Text& text);
    void setColorRole(ColorRole colorRole);

    [[nodiscard]] bool hasHeightForWidth() const override { return fit_ == Fit::Wrap; }
    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Theme theme_;
    QFont font_;
    ColorRole colorRole_;
    Fit fit_;
    QString markup_;
    QString reserved_;
};

} // namespace epiphase
