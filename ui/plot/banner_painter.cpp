#include "ui/plot/banner_painter.h"

#include "ui/support/language.h"
#include <QPainter>
#include <QtMath>

namespace epiphase {
namespace {

constexpr double inset = 14;

/// The value's column has a minimum width, so that the text beside it does not shift as the digits change.
double valueColumn(const Banner& banner, double needed, const Theme& theme) {
    return banner.value.empty() ? 0 : std::max(needed, 150 * theme.scale) + theme.px(inset);
}

} // namespace

OutcomeStyle styleOf(Banner::Outcome outcome) {
    switch (outcome) {
    case Banner::Outcome::DiesOut: return {"▼ ", ColorRole::Cool1, ColorRole::Series1};
    case Banner::Outcome::AtThreshold: return {"◆ ", ColorRole::Warm1, ColorRole::Accent};
    case Banner::Outcome::Persists: return {"▲ ", ColorRole::BadFill, ColorRole::Bad};
    case Banner::Outcome::Depends: return {"◐ ", ColorRole::Warm1, ColorRole::Series3};
    case Banner::Outcome::Neutral: break;
    }
    return {"", ColorRole::OutsideFill, ColorRole::Pinned};
}

BannerPainter::BannerPainter(const Banner& banner, const Theme& theme, double width)
    : banner_(banner), theme_(theme),
      value_(MathLabel::fitted(markup(banner.value), theme.font(banner.pinned.empty() ? 2.1 : 1.75),
                               width / 3, theme.minPixels())),
      pinned_(MathLabel::fitted(markup(banner.pinned), theme.font(0.95), width / 3, theme.minPixels())),
      textLeft_(theme.px(inset) + valueColumn(banner, std::max(value_.width(), pinned_.width()), theme)),
      textWidth_(width - textLeft_ - theme.px(10)),
      headline_(MathLabel::fittedOrWrapped(styleOf(banner.outcome).sign + markup(banner.headline),
                                           theme.font(1.25, true), textWidth_, theme.minPixels())),
      detail_(
          MathLabel::fittedOrWrapped(markup(banner.detail), theme.font(), textWidth_, theme.minPixels())) {}

int BannerPainter::naturalHeight() const {
    return std::max(defaultHeight(theme_), qCeil(headline_.height() + detail_.height()) + theme_.px(6));
}

void BannerPainter::paintCard(QPainter& painter, const QRect& rect) const {
    const OutcomeStyle style = styleOf(banner_.outcome);
    theme_.paintCard(painter, rect, theme_.color(style.fill), theme_.color(style.edge));
}

void BannerPainter::paintText(QPainter& painter, const QRect& rect, const Text& crossing,
                              bool flashing) const {
    const QColor textColor = theme_.color(ColorRole::Strong);
    const QPointF middle(rect.left() + theme_.px(inset), QRectF(rect).center().y());
    value_.drawFrom(painter, middle - QPointF(0, theme_.px(banner_.pinned.empty() ? 1 : 9)), textColor);
    pinned_.drawFrom(painter, middle + QPointF(0, theme_.px(16)), textColor);

    const MathLabel crossingLabel =
        MathLabel::fitted(markup(crossing), theme_.font(), textWidth_, theme_.minPixels());
    const double crossingWidth = crossing.empty() ? 0 : crossingLabel.width() + theme_.px(inset);
    const bool showsDetail = !banner_.detail.empty() && naturalHeight() <= rect.height() &&
                             crossingWidth + detail_.width() <= textWidth_ + 1;
    const double below =
        std::max(crossing.empty() ? 0 : crossingLabel.height(), showsDetail ? detail_.height() : 0);
    const double gap = below > 0 ? theme_.px(2) : 0;
    const QPointF first(rect.left() + textLeft_, middle.y() - (headline_.height() + gap + below) / 2);
    const QPointF second = first + QPointF(0, headline_.height() + gap);
    headline_.draw(painter, first, textColor);
    if (flashing && !crossing.empty())
        theme_.paintCard(painter,
                         QRectF(second, crossingLabel.size()).adjusted(-theme_.px(4), -1, theme_.px(4), 1),
                         textColor, textColor);
    crossingLabel.draw(painter, second, flashing ? theme_.backgroundColor() : textColor);
    if (showsDetail)
        detail_.draw(painter, second + QPointF(crossingWidth, 0), theme_.color(ColorRole::Muted));
}

} // namespace epiphase
