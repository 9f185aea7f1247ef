#include "ui/plot/banner_painter.h"

#include "ui/support/language.h"
#include <QPainter>
#include <QtMath>

namespace epiphase {
namespace {

constexpr double inset = 14;

/// A fixed column, so that the words do not dance as digits come and go.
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
      wordsLeft_(theme.px(inset) + valueColumn(banner, std::max(value_.width(), pinned_.width()), theme)),
      wordsWidth_(width - wordsLeft_ - theme.px(10)),
      headline_(MathLabel::fittedOrWrapped(styleOf(banner.outcome).sign + markup(banner.headline),
                                           theme.font(1.25, true), wordsWidth_, theme.minPixels())),
      detail_(
          MathLabel::fittedOrWrapped(markup(banner.detail), theme.font(), wordsWidth_, theme.minPixels())) {}

int BannerPainter::naturalHeight() const {
    return std::max(defaultHeight(theme_), qCeil(headline_.height() + detail_.height()) + theme_.px(6));
}

void BannerPainter::paintCard(QPainter& painter, const QRect& rect) const {
    const OutcomeStyle style = styleOf(banner_.outcome);
    theme_.paintCard(painter, rect, theme_.color(style.fill), theme_.color(style.edge));
}

void BannerPainter::paintWords(QPainter& painter, const QRect& rect, const Text& crossing,
                               bool flashing) const {
    const QColor colorRole = theme_.color(ColorRole::Strong);
    const QPointF middle(rect.left() + theme_.px(inset), QRectF(rect).center().y());
    value_.drawFrom(painter, middle - QPointF(0, theme_.px(banner_.pinned.empty() ? 1 : 9)), colorRole);
    pinned_.drawFrom(painter, middle + QPointF(0, theme_.px(16)), colorRole);

    const MathLabel flag =
        MathLabel::fitted(markup(crossing), theme_.font(), wordsWidth_, theme_.minPixels());
    const double flagWidth = crossing.empty() ? 0 : flag.width() + theme_.px(inset);
    const bool showsDetail = !banner_.detail.empty() && naturalHeight() <= rect.height() &&
                             flagWidth + detail_.width() <= wordsWidth_ + 1;
    const double below = std::max(crossing.empty() ? 0 : flag.height(), showsDetail ? detail_.height() : 0);
    const double gap = below > 0 ? theme_.px(2) : 0;
    const QPointF first(rect.left() + wordsLeft_, middle.y() - (headline_.height() + gap + below) / 2);
    const QPointF second = first + QPointF(0, headline_.height() + gap);
    headline_.draw(painter, first, colorRole);
    if (flashing && !crossing.empty())
        theme_.paintCard(painter, QRectF(second, flag.size()).adjusted(-theme_.px(4), -1, theme_.px(4), 1),
                         colorRole, colorRole);
    flag.draw(painter, second, flashing ? theme_.paper() : colorRole);
    if (showsDetail)
        detail_.draw(painter, second + QPointF(flagWidth, 0), theme_.color(ColorRole::Muted));
}

} // namespace epiphase
