#include "ui/plot/panel_painter.h"
#include "ui/plot/chart_painter.h"

#include <QPainter>

namespace epiphase {
namespace {

constexpr double stripTitleWidth = 100;
constexpr double defaultButtonsWidth = 30;
/// The minimum height of a plot, including its axes.
constexpr double minPlotHeight = 140;
/// A matrix is placed beside the plot if the area's aspect ratio exceeds the first number, and takes the
/// second as its fraction of the width.
constexpr double sideBySideAspect = 1.5;
constexpr double matrixWidthFraction = 0.46;
/// The fraction of the height that a plot keeps above its lower plot.
constexpr double linearShare = 0.62;

bool hasMatrix(const Picture& picture) {
    return std::ranges::count(picture.blocks, Block::Kind::Matrix, &Block::kind) > 0;
}

double minHeightOfBlocks(const Picture& picture, const Theme& theme, double width) {
    const QSizeF size = BlockLayout::smallest(picture.blocks, theme, width).size();
    return size.width() <= width + 1 ? size.height() : infinity;
}

/// The heading's height without the legend of runs, which is attached to whichever panel is visible.
double headingHeight(const Picture& picture, const Theme& theme, double width) {
    Picture words{.shownTitle = picture.shownTitle, .note = picture.note, .plot = Plot{}};
    if (picture.plot)
        std::ranges::copy_if(picture.plot->legend, std::back_inserter(words.plot->legend),
                             [](const LegendEntry& key) { return !key.isRun; });
    return Heading(words, theme, width, theme.px(defaultButtonsWidth)).height();
}

QMargins paddingOf(const Theme& theme) {
    return {theme.px(10), theme.px(6), theme.px(9), theme.px(5)};
}

/// Whether the picture is a table in a low, wide panel, whose title is then placed at its side to save a
/// line.
bool isStrip(const Picture& picture, const Theme& theme, QSizeF size) {
    const double beside = size.width() - paddingOf(theme).left() - paddingOf(theme).right() -
                          theme.px(stripTitleWidth + defaultButtonsWidth);
    return !picture.plot && picture.note.empty() && size.width() > 4 * size.height() &&
           std::isfinite(minHeightOfBlocks(picture, theme, beside)) &&
           Heading(picture, theme, theme.px(stripTitleWidth - 8), 0).titleWidth() <=
               theme.px(stripTitleWidth - 4);
}

} // namespace

double PanelPainter::naturalHeight(const Picture& picture, const Theme& theme, double width) {
    const QMargins padding = paddingOf(theme);
    const double inner = width - padding.left() - padding.right();
    const auto heightAt = [&](double available) {
        return BlockLayout::fitted(picture.blocks, theme, {available, infinity}).size().height() +
               padding.top() + padding.bottom();
    };
    const double besideTitle = heightAt(inner - theme.px(stripTitleWidth + defaultButtonsWidth));
    if (isStrip(picture, theme, {width, besideTitle + 2}))
        return besideTitle;
    const double underTitle = heightAt(inner) + headingHeight(picture, theme, inner) + theme.px(4);
    return isStrip(picture, theme, {width, underTitle}) ? width / 4 : underTitle;
}

double PanelPainter::minHeight(const Picture& picture, const Theme& theme, double width) {
    const QMargins padding = paddingOf(theme);
    const double inner = width - padding.left() - padding.right();
    const double plot = picture.plot ? theme.px(minPlotHeight) : 0;
    double body = minHeightOfBlocks(picture, theme, inner) + theme.px(4) + plot;
    if (picture.plot && hasMatrix(picture))
        if (const double beside =
                std::max(plot, minHeightOfBlocks(picture, theme, matrixWidthFraction * inner));
            inner > sideBySideAspect * beside)
            body = std::min(body, beside);
    return headingHeight(picture, theme, inner) + body + padding.top() + padding.bottom();
}

bool PanelPainter::arrange(const Picture& picture, const QRect& rect, double reservedForButtons,
                           std::optional<View> view) {
    picture_ = &picture;
    const QRect inner = rect - paddingOf(theme_);
    const bool strip = isStrip(picture, theme_, rect.size());
    headingWidth_ = strip ? theme_.px(stripTitleWidth - 8) : inner.width();
    const Heading& heading = heading_.emplace(picture, theme_, headingWidth_, strip ? 0 : reservedForButtons);
    headingHeight_ = std::max(headingHeight_, heading.height());
    QRectF available = strip ? QRectF(inner).adjusted(theme_.px(stripTitleWidth), 0, -reservedForButtons, 0)
                             : QRectF(inner).adjusted(0, headingHeight_, 0, 0);
    bool changed = std::exchange(inner_, inner) != inner;
    const QString signature = heading.signature() + QString(" %1 %2 %3 %4")
                                                        .arg(reservedForButtons)
                                                        .arg(strip)
                                                        .arg(picture.plot.has_value())
                                                        .arg(picture.lowerPlot.has_value());
    changed = std::exchange(signature_, signature) != signature || changed;

    blocksRect_ = available;
    const bool sideBySide =
        picture.plot && hasMatrix(picture) && available.width() > sideBySideAspect * available.height() &&
        minHeightOfBlocks(picture, theme_, matrixWidthFraction * available.width()) <= available.height() + 1;
    if (sideBySide)
        blocksRect_.setWidth(matrixWidthFraction * available.width());
    else if (picture.plot)
        blocksRect_.setHeight(std::max((hasMatrix(picture) ? 0.55 : 0.4) * available.height(),
                                       std::min(minHeightOfBlocks(picture, theme_, available.width()),
                                                available.height() - theme_.px(minPlotHeight) / 2.0)));
    else if (!strip)
        blocksRect_.adjust(0, theme_.px(4), 0, 0);
    double largestType = 1;
    if (sideBySide)
        largestType = 1.4;
    else if (!strip && !picture.plot)
        largestType = 1.7;
    const BlockLayout& blocks =
        blocks_.emplace(BlockLayout::fitted(picture.blocks, theme_, blocksRect_.size(), largestType));
    if (!picture.plot)
        return changed;

    if (sideBySide) {
        available.setLeft(blocksRect_.right() + theme_.px(10));
    } else if (!picture.blocks.empty()) {
        blocksRect_.setHeight(std::min(blocks.size().height(), blocksRect_.height()));
        blocksRect_.moveBottom(available.bottom());
        available.setBottom(blocksRect_.top() - theme_.px(2));
    }
    const View shown = view.value_or(View{picture.plot->x.view, picture.plot->y.view});
    return arrangeAxes(shown, available.toRect()) || changed;
}

bool PanelPainter::arrangeAxes(const View& view, const QRect& bounds) {
    const Plot& plot = picture_->plot.value();
    if (!axes_)
        axes_ = std::make_unique<PlotAxes>(theme_);
    if (!picture_->lowerPlot)
        return axes_->arrange(plot, view.x, view.y, bounds);
    if (!lowerAxes_)
        lowerAxes_ = std::make_unique<PlotAxes>(theme_);
    const Plot& below = *picture_->lowerPlot;
    QRect upper = bounds;
    upper.setHeight(qRound(linearShare * (bounds.height() - theme_.px(38))));
    const QRect lower = bounds.adjusted(0, upper.height(), 0, 0);
    const int margin = std::max(axes_->leftMarginFor(plot, view.y, upper, true),
                                lowerAxes_->leftMarginFor(below, below.y.view, lower, false));
    const bool changed = axes_->arrange(plot, view.x, view.y, upper, {true, margin});
    return lowerAxes_->arrange(below, view.x, below.y.view, lower, {false, margin}) || changed;
}

QRect PanelPainter::dynamicRect() const {
    const int overhang = theme_.px(axes() && picture_->plot->bare ? 42 : 10);
    const QRect blocks =
        picture_->blocks.empty() ? QRect() : blocksRect_.toAlignedRect().adjusted(-4, -4, 4, 4);
    return axes() ? blocks | (axes_->area() | lowestAxes()->area())
                                 .toAlignedRect()
                                 .adjusted(-overhang, -theme_.px(10), overhang, theme_.px(10))
                  : blocks;
}

QRect PanelPainter::headingRect() const {
    return heading_ ? QRect(inner_.topLeft(), QSize(headingWidth_, qRound(heading_->height()))) : QRect();
}

void PanelPainter::paintStaticParts(QPainter& painter) {
    if (heading_)
        heading_->paint(painter, inner_.topLeft());
    if (axes())
        axes_->paint(painter);
    if (lowerAxes())
        lowerAxes_->paint(painter);
}

void PanelPainter::paintDynamicParts(QPainter& painter, const Moment& moment) {
    if (blocks_)
        blocks_->paint(painter, blocksRect_);
    if (!picture_ || !picture_->plot)
        return;
    // A plot without axes lets its labels extend into the side margins.
    QRectF area = axes_->area().adjusted(1, 0, 0, 0);
    if (picture_->plot->bare) {
        area.setLeft(std::max<double>(area.left() - theme_.px(40), inner_.left()));
        area.setRight(std::min<double>(area.right() + theme_.px(40), inner_.right()));
    }
    PlotPainter contents(painter, theme_, axes_->toScreen(), area);
    if (const auto& chart = picture_->plot->chart)
        paintChart(painter, *chart, moment, axes_->toScreen(), area, theme_);
    contents.paint(*picture_->plot, axes_->gridLines());
    contents.paint(moment);
    if (lowerAxes()) {
        PlotPainter lower(painter, theme_, lowerAxes_->toScreen(), lowerAxes_->area().adjusted(1, 0, 0, 0));
        lower.paint(*picture_->lowerPlot, lowerAxes_->gridLines());
        lower.paint(Moment{.cursor = moment.cursor});
    }
    lowestAxes()->paintReadOut(painter, moment.readOut);
}

} // namespace epiphase
