#include "ui/controls/banner_view.h"

#include "ui/plot/banner_painter.h"
#include "ui/support/language.h"

#include <QPaintEvent>
#include <QPainter>

namespace epiphase {

BannerView::BannerView(Session& session, const Theme& theme) : session_(session), theme_(theme) {
    setFixedHeight(BannerPainter::defaultHeight(theme));
    setAttribute(Qt::WA_OpaquePaintEvent);
    flash_.setSingleShot(true);
    flash_.setInterval(2500);
    connect(&flash_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
    connect(&session, &Session::crossed, &flash_, qOverload<>(&QTimer::start));
    connect(&session, &Session::frameArrived, this, &BannerView::showFrame);
    showFrame();
}

void BannerView::showFrame() {
    if (!session_.frame())
        return;
    const Banner& banner = session_.frame()->banner;
    const auto& crossing = session_.crossing();
    setAccessibleName(plain(Text::join({banner.value, banner.headline}, ". ")));
    setToolTip(banner.detail.empty() ? QString() : tooltip(plain(banner.detail)));
    setAccessibleDescription(
        plain(Text::join({crossing ? crossing->message : Text{}, banner.detail, banner.pinned}, " ")));
    fitHeight();
    // The rim changes only with the mood, and is slow to paint.
    update(std::exchange(outcome_, banner.outcome) == banner.outcome && session_.inGesture() ? inside()
                                                                                             : rect());
}

/// Never during a drag, when the plots must hold still.
void BannerView::fitHeight() {
    if (session_.frame() && !session_.inGesture())
        setFixedHeight(BannerPainter(session_.frame()->banner, theme_, width()).naturalHeight());
}

QRect BannerView::inside() const {
    return rect().adjusted(theme_.px(6), 2, -theme_.px(6), -2);
}

void BannerView::resizeEvent(QResizeEvent* /*event*/) {
    fitHeight();
}

void BannerView::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    const bool insideOnly = inside().contains(event->rect());
    // At a fractional scale the widget has part of a pixel more than its rectangle.
    painter.fillRect(rect().adjusted(-1, -1, 1, 1),
                     insideOnly ? theme_.color(styleOf(outcome_).fill) : theme_.desk());
    if (!session_.frame())
        return;
    const BannerPainter banner(session_.frame()->banner, theme_, width());
    if (!insideOnly)
        banner.paintCard(painter, rect());
    const auto& crossing = session_.crossing();
    banner.paintWords(painter, rect(), crossing ? crossing->message : Text{}, flash_.isActive());
}

} // namespace epiphase
