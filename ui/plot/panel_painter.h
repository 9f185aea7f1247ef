#pragma once

#include "ui/plot/block_layout.h"
#include "ui/plot/heading.h"
#include "ui/plot/plot_axes.h"
#include "ui/plot/plot_painter.h"

namespace epiphase {

/// Lays out and paints one picture. The window and the exported figures both use it.
class PanelPainter {
public:
    struct View {
        Range x;
        Range y;
    };

    explicit PanelPainter(const Theme& theme) : theme_(theme) {}

    /// The picture must outlive the painting. Returns whether the still parts changed.
    bool arrange(const Picture& picture, const QRect& rect, double reservedForButtons = 0,
                 std::optional<View> view = {});
    /// The heading and the axes, which seldom change during a drag.
    void paintStaticParts(QPainter& painter);
    void paintDynamicParts(QPainter& painter, const Moment& moment);

    /// All that paintDynamicParts() can touch, but for the line of the read-out.
    [[nodiscard]] QRect movingRect() const;
    /// Where the title and the legend are.
    [[nodiscard]] QRect headingRect() const;
    /// Null for a picture without a plot.
    [[nodiscard]] const PlotAxes* axes() const { return picture_ && picture_->plot ? axes_.get() : nullptr; }
    /// The height that a picture without a plot would like.
    static double naturalHeight(const Picture& picture, const Theme& theme, double width);
    /// At which nothing is left out. Infinite if it is too narrow for that.
    static double minHeight(const Picture& picture, const Theme& theme, double width);

private:
    Theme theme_;
    const Picture* picture_ = nullptr;
    QRect inner_;
    std::optional<Heading> heading_;
    int headingWidth_ = 0;
    std::optional<BlockLayout> blocks_;
    QRectF blocksRoom_;
    std::unique_ptr<PlotAxes> axes_;
    QString signature_;
};

} // namespace epiphase
