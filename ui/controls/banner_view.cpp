#include "ui/controls/banner_view.h"

#include "ui/plot/banner_painter.h"
#include "ui/support/language.h"

#include <QPaintEvent>
#include <QPainter>

namespace epiphase {

BannerView::BannerView(Session& session, const Theme& theme) : session_(session), theme_(theme) {
    setFixedHeight(BannerPainter::defaultHeight(theme));
    setAttribute(Qt::WA_OpaquePaintEvent);
    flashTimer_.setSingleShot(true);
    flashTimer_.setInterval(2500);
    connect(&flashTimer_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
    connect(&session, &Session::crossed, &flashTimer_, qOverload<>(&QTimer::start));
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
    // The border changes only with the outcome, and is slow to paint.
    const bool sameOutcome = std::exchange(outcome_, banner.outcome) == banner.outcome;
    update(sameOutcome && session_.inGesture() ? interiorRect() : rect());
}

/// The height is not changed during a drag, so that the plots do not move.
void BannerView::fitHeight() {
    if (session_.frame() && !session_.inGesture())
        setFixedHeight(BannerPainter(session_.frame()->banner, theme_, width()).naturalHeight());
}

QRect BannerView::interiorRect() const {
    return rect().adjusted(theme_.px(6), 2, -theme_.px(6), -2);
}

void BannerView::resizeEvent(QResizeEvent* /*event*/) {
    fitHeight();
}

void BannerView::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    const bool interiorOnly = interiorRect().contains(event->rect());
    // At a fractional scale the widget has part of a pixel more than its rectangle.
    painter.fillRect(rect().adjusted(-1, -1, 1, 1),
                     interiorOnly ? theme_.color(styleOf(outcome_).fill) : theme_.windowColor());
    if (!session_.frame())
        return;
    const BannerPainter banner(session_.frame()->banner, theme_, width());
    if (!interiorOnly)
        banner.paintCard(painter, rect());
    const auto& crossing = session_.crossing();
    const Text unlessCrossing =
        session_.frame()->scene.hidesAnswers ? Text::tr("The answers are hidden. F9 shows them.") : Text{};
    banner.paintText(painter, rect(), crossing ? crossing->message : unlessCrossing,
                     crossing && flashTimer_.isActive());
}

} // namespace epiphase
