#include "ui/controls/parameter_slider.h"

#include "ui/plot/marks.h"
#include "ui/plot/math_label.h"
#include "ui/support/language.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPixmapCache>
#include <QtMath>

namespace epiphase {
namespace {

constexpr int sliderSteps = 1000;
constexpr double handleRadius = 6.5;
constexpr double grooveCentreY = 8;
/// A click within this many pixels of a mark snaps to it.
constexpr double markSnapDistance = 5;
/// The slider is at a mark if their values differ by at most this, relative to the slider's value.
constexpr double atMarkTolerance = 1e-9;

} // namespace

ParameterSlider::ParameterSlider(Session& session, const Theme& theme, int parameter)
    : QSlider(Qt::Horizontal), session_(session), theme_(theme), parameter_(parameter),
      model_(session.scene().model) {
    setRange(0, sliderSteps);
    setFixedHeight(theme.px(27));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    // Only assistive tools reach the integer value; everything else sets the parameter itself.
    connect(this, &QSlider::valueChanged, this,
            [this](int notch) { moveTo(1.0 * notch / sliderSteps, Session::Step::Merged); });
    connect(&session, &Session::sceneChanged, this, &ParameterSlider::showScene);
    connect(&session, &Session::frameArrived, this, &ParameterSlider::showMarks);
    showScene();
    showMarks();
}

void ParameterSlider::showScene() {
    const Scene& scene = session_.scene();
    if (scene.model != model_)
        return;
    const auto now = std::tuple(scene.parameterRanges[parameter_], scene.runSettings.parameters[parameter_],
                                scene.activeParameter == parameter_);
    if (now == std::tie(parameterRange_, value_, isActive_))
        return;
    std::tie(parameterRange_, value_, isActive_) = now;
    const QSignalBlocker blocker(this);
    setValue(qRound(sliderSteps * Range{}.clamp(parameterRange_.fractionOf(value_))));
    setAccessibleDescription(plain(Text::number(value_, 6)));
    update();
}

void ParameterSlider::showMarks() {
    if (const FramePointer& frame = session_.frame(); frame && frame->scene.model == model_) {
        marks_ = frame->sliders[parameter_];
        update();
    }
}

Range ParameterSlider::grooveExtent() const {
    return {(handleRadius + 2) * theme_.scale, width() - (handleRadius + 2) * theme_.scale};
}

double ParameterSlider::positionOf(double value) const {
    return grooveExtent().at(parameterRange_.fractionOf(parameterRange_.range.clamp(value)));
}

const SliderMarks::Mark* ParameterSlider::nearestMark(double position, double maxDistance) const {
    const auto distance = [&](const SliderMarks::Mark& mark) {
        return std::abs(positionOf(mark.value) - position);
    };
    const auto nearest = std::ranges::min_element(marks_.marks, {}, distance);
    return nearest != marks_.marks.end() && distance(*nearest) <= maxDistance ? &*nearest : nullptr;
}

void ParameterSlider::moveTo(double fraction, Session::Step step) {
    if (session_.scene().model == model_)
        session_.setParameter(parameter_, roundedValueAt(parameterRange_, fraction), step);
}

/// A step that would pass the threshold stops there.
void ParameterSlider::stepBy(double increment) {
    const double target = parameterRange_.fractionOf(value_) + increment;
    const double reached = roundedValueAt(parameterRange_, target);
    const auto isPassed = [&](const SliderMarks::Mark& mark) {
        // Marks are recomputed for each value, so their last digits vary.
        const bool isHere = std::abs(mark.value - value_) <= atMarkTolerance * std::abs(value_);
        return mark.isThreshold && !isHere && (mark.value < value_) != (mark.value < reached);
    };
    const auto passed = std::ranges::find_if(marks_.marks, isPassed);
    if (session_.scene().model == model_)
        session_.setParameter(parameter_, passed == marks_.marks.end() ? reached : passed->value,
                              Session::Step::Merged);
}

void ParameterSlider::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double y = grooveCentreY * theme_.scale;
    const auto fill = [&](Range values, double thickness, const QColor& color) {
        const double half = thickness * theme_.scale / 2;
        painter.fillRect(
            QRectF(QPointF(positionOf(values.low), y - half), QPointF(positionOf(values.high), y + half)),
            color);
    };
    fill(parameterRange_.range, 4, theme_.color(ColorRole::Faint));
    // The two sides differ in thickness as well as hue.
    for (const SliderMarks::Stretch& stretch : marks_.stretches)
        fill(stretch.values, stretch.aboveThreshold ? 6 : 4,
             theme_.color(stretch.aboveThreshold ? ColorRole::Warm3 : ColorRole::Cool3));
    for (const SliderMarks::Mark& mark : marks_.marks)
        if (!mark.isThreshold)
            paintMark(painter, {positionOf(mark.value), y}, Shape::Diamond, ColorRole::Series3, theme_);
    const QPixmap handle = handlePixmap();
    painter.drawPixmap(QPointF(positionOf(value_), y) - QRectF({}, handle.deviceIndependentSize()).center(),
                       handle);
    // Threshold marks are drawn over the handle, which would otherwise hide them at the threshold.
    for (const SliderMarks::Mark& mark : marks_.marks)
        if (mark.isThreshold)
            painter.fillRect(QRectF(positionOf(mark.value) - theme_.scale, 0, 2 * theme_.scale, 2 * y),
                             theme_.color(ColorRole::Strong));
    if (isActive_)
        paintMarkLabel(painter);
}

/// The handle is cached: every slider is painted in each frame of a drag, and an antialiased circle is most
/// of the cost.
QPixmap ParameterSlider::handlePixmap() const {
    const QString key = QString("handle %1 %2 %3 %4 %5")
                            .arg(theme_.scale)
                            .arg(devicePixelRatioF())
                            .arg(static_cast<int>(theme_.look))
                            .arg(hasFocus())
                            .arg(isActive_);
    QPixmap pixmap;
    if (QPixmapCache::find(key, &pixmap))
        return pixmap;
    const int side = 2 * qCeil((handleRadius + 2) * theme_.scale * devicePixelRatioF());
    pixmap = QPixmap(side, side);
    pixmap.setDevicePixelRatio(devicePixelRatioF());
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme_.color(hasFocus() ? ColorRole::Series1 : ColorRole::Strong),
                        (hasFocus() ? 2.4 : 1.5) * theme_.scale));
    painter.setBrush(isActive_ ? theme_.color(ColorRole::Accent) : theme_.backgroundColor());
    painter.drawEllipse(QRectF({}, pixmap.deviceIndependentSize()).center(), handleRadius * theme_.scale,
                        handleRadius * theme_.scale);
    painter.end();
    QPixmapCache::insert(key, pixmap);
    return pixmap;
}

void ParameterSlider::paintMarkLabel(QPainter& painter) const {
    const SliderMarks::Mark* mark = nearestMark(positionOf(value_), width());
    if (!mark)
        return;
    const MathLabel label =
        MathLabel::fitted(markup(Text::tr("%1 at %2").arg(mark->label).arg(mark->value, 4)), theme_.font(0.8),
                          width(), theme_.minPixels());
    const double left =
        std::max(0.0, std::min(positionOf(mark->value) - label.width() / 2, width() - label.width()));
    label.draw(painter, {left, height() - label.height() + theme_.scale}, theme_.color(ColorRole::Muted));
}

void ParameterSlider::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || session_.scene().model != model_)
        return;
    const double x = event->position().x();
    const bool onHandle = std::abs(x - positionOf(value_)) <= (handleRadius + 1) * theme_.scale &&
                          event->position().y() < 2 * grooveCentreY * theme_.scale;
    session_.beginGesture();
    pressedAt_ = x;
    moved_ = false;
    grabOffset_ = onHandle ? positionOf(value_) - x : 0;
    const SliderMarks::Mark* mark = nearestMark(x, markSnapDistance * theme_.scale);
    if (onHandle || mark)
        session_.setParameter(parameter_, onHandle ? value_ : mark->value);
    else
        moveTo(grooveExtent().fractionOf(x), Session::Step::Own);
}

void ParameterSlider::mouseMoveEvent(QMouseEvent* event) {
    const double x = event->position().x();
    if (!pressedAt_)
        return setCursor(nearestMark(x, markSnapDistance * theme_.scale) ? Qt::PointingHandCursor
                                                                         : Qt::ArrowCursor);
    moved_ = moved_ || std::abs(x - *pressedAt_) > 2;
    if (moved_)
        moveTo(grooveExtent().fractionOf(x + grabOffset_), Session::Step::Own);
}

void ParameterSlider::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !pressedAt_)
        return;
    // The handle may cover the mark that was clicked.
    if (const SliderMarks::Mark* mark = nearestMark(*pressedAt_, markSnapDistance * theme_.scale);
        mark && !moved_ && session_.scene().model == model_)
        session_.setParameter(parameter_, mark->value);
    pressedAt_.reset();
    session_.endGesture();
}

void ParameterSlider::keyPressEvent(QKeyEvent* event) {
    double step = event->modifiers().testFlag(Qt::ControlModifier) ? 0.1 : 0.01;
    if (event->modifiers().testFlag(Qt::ShiftModifier))
        step = 0.001;
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Down: return stepBy(-step);
    case Qt::Key_Right:
    case Qt::Key_Up: return stepBy(step);
    case Qt::Key_Home: return moveTo(0, Session::Step::Own);
    case Qt::Key_End: return moveTo(1, Session::Step::Own);
    case Qt::Key_Backspace:
    case Qt::Key_Delete: emit resetRequested(); return;
    case Qt::Key_T:
        if (const SliderMarks::Mark* mark = nearestMark(positionOf(value_), width());
            mark && session_.scene().model == model_)
            session_.setParameter(parameter_, mark->value);
        return;
    default: event->ignore();
    }
}

/// The wheel scrolls the sidebar, and must not change whichever slider passes under it.
void ParameterSlider::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

} // namespace epiphase
