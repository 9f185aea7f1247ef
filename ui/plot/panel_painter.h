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

    /// The picture must outlive the painting. Returns whether the static parts changed.
    bool arrange(const Picture& picture, const QRect& rect, double reservedForButtons = 0,
                 std::optional<View> view = {});
    /// While it is on, the heading keeps the greatest height that it has had, so that the plot stays put.
    void holdHeading(bool hold) { headingHeight_ = hold ? headingHeight_ : 0; }
    /// The heading and the axes, which seldom change during a drag.
    void paintStaticParts(QPainter& painter);
    void paintDynamicParts(QPainter& painter, const Moment& moment);

    /// The bounds of what paintDynamicParts() can draw, except for the read-out line.
    [[nodiscard]] QRect dynamicRect() const;
    /// Where the title and the legend are.
    [[nodiscard]] QRect headingRect() const;
    /// Null for a picture without a plot.
    [[nodiscard]] const PlotAxes* axes() const { return picture_ && picture_->plot ? axes_.get() : nullptr; }
    /// Null for a picture without a lower plot.
    [[nodiscard]] const PlotAxes* lowerAxes() const {
        return picture_ && picture_->lowerPlot ? lowerAxes_.get() : nullptr;
    }
    /// The axes under which the read-out stands.
    [[nodiscard]] const PlotAxes* lowestAxes() const { return lowerAxes() ? lowerAxes() : axes(); }
    /// The preferred height of a picture without a plot.
    static double naturalHeight(const Picture& picture, const Theme& theme, double width);
    /// The minimum height at which nothing is omitted. Infinite if the width is too small.
    static double minHeight(const Picture& picture, const Theme& theme, double width);

private:
    bool arrangeAxes(const View& view, const QRect& bounds);

    Theme theme_;
    const Picture* picture_ = nullptr;
    QRect inner_;
    std::optional<Heading> heading_;
    int headingWidth_ = 0;
    double headingHeight_ = 0;
    std::optional<BlockLayout> blocks_;
    QRectF blocksRect_;
    std::unique_ptr<PlotAxes> axes_;
    std::unique_ptr<PlotAxes> lowerAxes_;
    QString signature_;
};

} // namespace epiphase
