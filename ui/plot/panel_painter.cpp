#include "ui/plot/panel_painter.h"
#include "ui/plot/chart_painter.h"

#include <QPainter>

namespace epiphase {
namespace {

constexpr double stripTitleWidth = 100;
constexpr double usualButtons = 30;
/// With its axes.
constexpr double lowestPlot = 140;
/// A matrix stands beside the plot if the room is this many times as wide as high, and takes this share.
constexpr double wideRoom = 1.5;
constexpr double sideShare = 0.46;

bool hasMatrix(const Picture& picture) {
    return std::ranges::count(picture.blocks, Block::Kind::Matrix, &Block::kind) > 0;
}

double minHeightOfBlocks(const Picture& picture, const Theme& theme, double width) {
    const QSizeF size = BlockLayout::smallest(picture.blocks, theme, width).size();
    return size.width() <= width + 1 ? size.height() : infinity;
}

/// Without the legend of runs, which goes to whichever panel is in view.
double headingHeight(const Picture& picture, const Theme& theme, double width) {
    Picture words{.shownTitle = picture.shownTitle, .note = picture.note, .plot = Plot{}};
    if (picture.plot)
        std::ranges::copy_if(picture.plot->legend, std::back_inserter(words.plot->legend),
                             [](const LegendEntry& key) { return !key.isRun; });
    return Heading(words, theme, width, theme.px(usualButtons)).height();
}

QMargins paddingOf(const Theme& theme) {
    return {theme.px(10), theme.px(6), theme.px(9), theme.px(5)};
}

/// A table in a low, wide panel has no line to spare for the title, which then stands at its side.
bool isStrip(const Picture& picture, const Theme& theme, QSizeF size) {
    const double beside = size.width() - paddingOf(theme).left() - paddingOf(theme).right() -
                          theme.px(stripTitleWidth + usualButtons);
    return !picture.plot && picture.note.empty() && size.width() > 4 * size.height() &&
           std::isfinite(minHeightOfBlocks(picture, theme, beside));
}

} // namespace

double PanelPainter::naturalHeight(const Picture& picture, const Theme& theme, double width) {
    const QMargins padding = paddingOf(theme);
    const double inner = width - padding.left() - padding.right();
    const auto heightAt = [&](double room) {
        return BlockLayout::fitted(picture.blocks, theme, {room, infinity}).size().height() + padding.top() +
               padding.bottom();
    };
    const double besideTitle = heightAt(inner - theme.px(stripTitleWidth + usualButtons));
    if (isStrip(picture, theme, {width, besideTitle + 2}))
        return besideTitle;
    const double underTitle = heightAt(inner) + headingHeight(picture, theme, inner) + theme.px(4);
    return isStrip(picture, theme, {width, underTitle}) ? width / 4 : underTitle;
}

double PanelPainter::minHeight(const Picture& picture, const Theme& theme, double width) {
    const QMargins padding = paddingOf(theme);
    const double inner = width - padding.left() - padding.right();
    const double plot = picture.plot ? theme.px(lowestPlot) : 0;
    double body = minHeightOfBlocks(picture, theme, inner) + theme.px(4) + plot;
    if (picture.plot && hasMatrix(picture))
        if (const double beside = std::max(plot, minHeightOfBlocks(picture, theme, sideShare * inner));
            inner > wideRoom * beside)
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
    QRectF room = strip ? QRectF(inner).adjusted(theme_.px(stripTitleWidth), 0, -reservedForButtons, 0)
                        : QRectF(inner).adjusted(0, heading.height(), 0, 0);
    bool changed = std::exchange(inner_, inner) != inner;
    const QString signature =
        heading.signature() +
        QString(" %1 %2 %3").arg(reservedForButtons).arg(strip).arg(picture.plot.has_value());
    changed = std::exchange(signature_, signature) != signature || changed;

    blocksRoom_ = room;
    const bool sideBySide = picture.plot && hasMatrix(picture) && room.width() > wideRoom * room.height() &&
                            minHeightOfBlocks(picture, theme_, sideShare * room.width()) <= room.height() + 1;
    if (sideBySide)
        blocksRoom_.setWidth(sideShare * room.width());
    else if (picture.plot)
        blocksRoom_.setHeight(std::max((hasMatrix(picture) ? 0.55 : 0.4) * room.height(),
                                       std::min(minHeightOfBlocks(picture, theme_, room.width()),
                                                room.height() - theme_.px(lowestPlot) / 2.0)));
    else if (!strip)
        blocksRoom_.adjust(0, theme_.px(4), 0, 0);
    double largestType = 1;
    if (sideBySide)
        largestType = 1.4;
    else if (!strip && !picture.plot)
        largestType = 1.7;
    const BlockLayout& blocks =
        blocks_.emplace(BlockLayout::fitted(picture.blocks, theme_, blocksRoom_.size(), largestType));
    if (!picture.plot)
        return changed;

    if (sideBySide) {
        room.setLeft(blocksRoom_.right() + theme_.px(10));
    } else if (!picture.blocks.empty()) {
        blocksRoom_.setHeight(std::min(blocks.size().height(), blocksRoom_.height()));
        blocksRoom_.moveBottom(room.bottom());
        room.setBottom(blocksRoom_.top() - theme_.px(2));
    }
    if (!axes_)
        axes_ = std::make_unique<PlotAxes>(theme_);
    const View shown = view.value_or(View{picture.plot->x.view, picture.plot->y.view});
    return axes_->arrange(*picture.plot, shown.x, shown.y, room.toRect()) || changed;
}

QRect PanelPainter::movingRect() const {
    const int overhang = theme_.px(axes() && picture_->plot->bare ? 42 : 10);
    const QRect blocks =
        picture_->blocks.empty() ? QRect() : blocksRoom_.toAlignedRect().adjusted(-4, -4, 4, 4);
    return axes() ? blocks | axes_->area().toAlignedRect().adjusted(-overhang, -theme_.px(10), overhang,
                                                                    theme_.px(10))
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
}

void PanelPainter::paintDynamicParts(QPainter& painter, const Moment& moment) {
    if (blocks_)
        blocks_->paint(painter, blocksRoom_);
    if (!picture_ || !picture_->plot)
        return;
    // With no axes at the sides, labels may use that room.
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
    axes_->paintReadOut(painter, moment.readOut);
}

} // namespace epiphase
