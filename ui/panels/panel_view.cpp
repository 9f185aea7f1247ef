#include "ui/panels/panel_view.h"

#include "ui/panels/panel_edits.h"
#include "ui/panels/panel_input.h"
#include "ui/panels/panel_menu.h"
#include "ui/support/language.h"

#include <QMenu>
#include <QPaintEvent>
#include <QPainter>
#include <QToolButton>

namespace epiphase {
namespace {

bool differOnlyInValues(const Scene& a, const Scene& b, int panel) {
    return a.model == b.model && a.preset == b.preset && a.endTime == b.endTime && a.pins == b.pins &&
           a.hidesAnswers == b.hidesAnswers && a.runSettings.orbits == b.runSettings.orbits &&
           a.runSettings.selectedOrbit == b.runSettings.selectedOrbit && a.panels[panel] == b.panels[panel];
}

} // namespace

PanelView::PanelView(Session& session, const Theme& theme, int index, QWidget* parent)
    : QWidget(parent), session_(session), theme_(theme), index_(index), painter_(theme),
      menu_(addButton("⋯", Tr::tr("Panel menu"))),
      fit_(addButton(Tr::tr("Show all"), Tr::tr("Fit the axes to the contents"))),
      order_(addButton(Tr::tr("Along the order cone"),
                       Tr::tr("Look along the cone of the order that the system preserves"))),
      span_(addButton({}, Tr::tr("Switch between the first outbreak and the long term"))),
      progress_(addButton({}, Tr::tr("Cancel or resume the background analyses"))) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    installEventFilter(new PanelInput(session, *this));
    span_->setObjectName("other span");
    span_->setAutoRaise(false);
    progress_->setObjectName("progress");
    progress_->setAutoRaise(false);
    menu_->setFont(theme.font(1.1, true));
    progressDelay_.setSingleShot(true);
    progressDelay_.setInterval(250);
    connect(&progressDelay_, &QTimer::timeout, this, &PanelView::refresh);
    connect(menu_, &QToolButton::clicked, this,
            [this] { showMenu(menu_->geometry().bottomLeft(), std::nullopt); });
    connect(fit_, &QToolButton::clicked, this, [this] { fitPanel(session_, index_); });
    connect(order_, &QToolButton::clicked, this, [this] {
        if (const auto angles = plot() ? plot()->orderView : std::nullopt)
            rotatePanel(session_, index_, *angles);
    });
    connect(span_, &QToolButton::clicked, this, &PanelView::takeOtherSpan);
    connect(progress_, &QToolButton::clicked, this, &PanelView::toggleBackgroundAnalyses);
    connect(&session, &Session::instantChanged, this, [this] { update(dynamicRect_ | readOutRect()); });
}

QToolButton* PanelView::addButton(const QString& text, const QString& hint) {
    auto* button = new QToolButton(this);
    button->setText(text);
    button->setToolTip(hint);
    button->setAccessibleName(hint);
    button->setFont(theme_.font(0.86));
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    button->hide();
    return button;
}

void PanelView::takeOtherSpan() {
    if (const auto offer = plot() ? plot()->otherSpan : std::nullopt)
        session_.change(Tr::tr("change the time span"),
                        [&](Scene& scene) { scene.setEndTime(offer->endTime); });
}

void PanelView::showFrame(FramePointer frame) {
    const bool wasStale = frame_ && picture().stale;
    // While only parameters change, no button comes or goes and the heading does not shrink.
    holdsLayout_ =
        frame_ && differOnlyInValues(frame_->scene, frame->scene, index_) &&
        (holdsLayout_ || frame_->scene.runSettings.parameters != frame->scene.runSettings.parameters);
    frame_ = std::move(frame);
    painter_.holdHeading(holdsLayout_);
    offersSpan_ = holdsLayout_ ? offersSpan_ : plot() && plot()->otherSpan;
    // Most background results arrive almost at once, so the progress button is delayed to avoid flicker.
    if (picture().stale && !wasStale)
        progressDelay_.start();
    if (const QString name = plain(picture().title); name != accessibleName())
        setAccessibleName(name);
    refresh();
}

void PanelView::refresh() {
    arranged_ = false;
    updateButtons();
    if (isHidden() || width() < 2)
        return;
    arrange();
    const QRect before = std::exchange(dynamicRect_, painter_.dynamicRect());
    // In a very narrow panel the labels can push the whole plot out of sight.
    update(!canvas_.hasStaticParts() || !dynamicRect_.intersects(rect()) ? rect() : before | dynamicRect_);
    if (session_.instant() || (plot() && plot()->cloud))
        update(readOutRect());
}

/// Until arrange() has run, which it does not for a hidden panel, the painter may point into a destroyed
/// frame.
QRect PanelView::readOutRect() const {
    return arranged_ && painter_.axes() ? painter_.lowestAxes()->readOutRect() : QRect();
}

void PanelView::updateButtons() {
    const Panel& panel = frame_->scene.panels[index_];
    const std::optional<double> progress = picture().progress;
    if (picture().stale)
        progress_->setText(progress ? plain(Text::tr("%1 % ✕").arg(qRound(100 * *progress)))
                                    : Tr::tr("Resume"));
    span_->setEnabled(plot() && plot()->otherSpan);
    if (span_->isEnabled())
        span_->setText(plain(plot()->otherSpan->name));
    const std::array<std::pair<QToolButton*, bool>, 5> buttons{
        {{menu_, true},
         {fit_, plot() && (panel.x.range || panel.y.range)},
         {order_, plot() && plot()->orderView},
         {span_, offersSpan_},
         {progress_, picture().stale && !progressDelay_.isActive()}}};
    int right = width() - theme_.px(4);
    for (const auto& [button, shown] : buttons) {
        // The progress button is brief, so it covers the heading and does not rearrange it.
        if (button == progress_)
            buttonsWidth_ = width() - right - theme_.px(6);
        if (shown) {
            const int length = button->fontMetrics().horizontalAdvance(button->text()) + theme_.px(12);
            button->setGeometry(right -= length, theme_.px(5), length, theme_.px(22));
        }
        if (shown == button->isHidden())
            button->setVisible(shown);
    }
}

PanelPainter::View PanelView::view() const {
    PanelPainter::View shown{plot()->x.view, plot()->y.view};
    if (!session_.frameFitsScene())
        return shown;
    // A zoom shows at once on the old curves, without waiting for the worker.
    const auto follow = [](Range& range, const Axis& axis, const AxisChoice& drawn,
                           const AxisChoice& wanted) {
        if (!wanted.range || wanted == drawn || wanted.scale != drawn.scale || wanted.name != drawn.name)
            return;
        if (const Range next{axis.coordinateOf(wanted.range->low), axis.coordinateOf(wanted.range->high)};
            isDrawable(axis, next))
            range = next;
    };
    follow(shown.x, plot()->x, frame_->scene.panels[index_].x, session_.scene().panels[index_].x);
    follow(shown.y, plot()->y, frame_->scene.panels[index_].y, session_.scene().panels[index_].y);
    return shown;
}

void PanelView::arrange() {
    if (!std::exchange(arranged_, true) &&
        painter_.arrange(picture(), rect(), buttonsWidth_, plot() ? std::optional(view()) : std::nullopt))
        canvas_.forgetStaticParts();
}

QRect PanelView::titleRect() const {
    const QRect heading = painter_.headingRect();
    return {QPoint(0, 0), heading.bottomRight()};
}

QRectF PanelView::plotArea() {
    arrange();
    return painter_.axes() ? painter_.axes()->area() : QRectF();
}

QRectF PanelView::wholePlotArea() {
    const QRectF upper = plotArea();
    return painter_.axes() ? upper | painter_.lowestAxes()->area() : upper;
}

const QTransform& PanelView::toScreen() {
    arrange();
    return painter_.axes()->toScreen();
}

Point PanelView::fromScreen(QPointF position) {
    const QRectF area = plotArea();
    return {view().x.at((position.x() - area.left()) / area.width()),
            view().y.at((area.bottom() - position.y()) / area.height())};
}

void PanelView::showMenu(QPoint position, std::optional<int> orbit) {
    if (!session_.frameFitsScene())
        return;
    QMenu* menu = makePanelMenu(session_, *this, position, orbit);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->popup(mapToGlobal(position));
}

void PanelView::resizeEvent(QResizeEvent* /*event*/) {
    holdsLayout_ = false;
    painter_.holdHeading(false);
    if (frame_)
        refresh();
}

void PanelView::paintContents(QPainter& painter) {
    arrange();
    painter_.paintStaticParts(painter);
    painter_.paintDynamicParts(painter, defaultMoment(*frame_, index_));
}

void PanelView::paintEvent(QPaintEvent* event) {
    arrange();
    const auto paintStaticParts = [&](QPainter& painter) {
        theme_.paintCard(painter, rect(), theme_.backgroundColor(), theme_.color(ColorRole::Faint));
        painter_.paintStaticParts(painter);
    };
    const auto paintDynamicParts = [&](QPainter& painter) {
        const auto& instant = session_.instant();
        painter_.paintDynamicParts(painter,
                                   instant ? momentIn(*frame_, index_, instant->time, instant->everyOrbit)
                                           : defaultMoment(*frame_, index_));
        if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange))
            theme_.paintCard(painter, rect(), Qt::transparent, theme_.color(ColorRole::Series1));
    };
    canvas_.paint(*this, event->rect(), theme_.windowColor(), paintStaticParts, paintDynamicParts);
    dynamicRect_ = painter_.dynamicRect();
    paintedSerial_ = frame_->serial;
}

} // namespace epiphase
