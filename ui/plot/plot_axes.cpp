#include "ui/plot/plot_axes.h"

#include "ui/plot/math_label.h"
#include "ui/support/language.h"

#include <qcustomplot.h>

namespace epiphase {
namespace {

double widestLabel(const std::vector<Axis::Tick>& ticks, const QFont& font) {
    double widest = 0;
    for (const Axis::Tick& tick : ticks)
        widest = std::max(widest, QFontMetricsF(font).horizontalAdvance(markup(tick.label)));
    return widest;
}

/// As many ticks as leave a gap between their labels.
std::vector<Axis::Tick> ticksAlong(const Axis& axis, Range view, double length, const QFont& font) {
    const double em = font.pixelSize();
    std::vector<Axis::Tick> ticks;
    for (int maxTicks = std::clamp(static_cast<int>(length / (2.6 * em)), 2, 10); maxTicks >= 2; --maxTicks) {
        ticks = axis.ticks(view, maxTicks);
        const auto overlap = [&](const Axis::Tick& left, const Axis::Tick& right) {
            const double apart = length * (right.coordinate - left.coordinate) / view.width();
            const double halfWidths = (widestLabel({left}, font) + widestLabel({right}, font)) / 2;
            // Long numbers contain group separators, so they need a wider gap to stay distinct.
            return apart < halfWidths + std::max(0.5 * em, 0.3 * halfWidths);
        };
        if (std::ranges::adjacent_find(ticks, overlap) == ticks.end())
            break;
    }
    return ticks;
}

void setUp(QCPAxis& axis, Range view, const std::vector<Axis::Tick>& ticks) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Axis::Tick& tick : ticks)
        ticker->addTick(tick.coordinate, markup(tick.label));
    axis.setTicker(ticker);
    axis.setRange(view.low, view.high);
}

/// The full label if it fits in some size of type, and otherwise the brief one.
MathLabel labelWithin(const std::array<QString, 2>& label, double length, const Theme& theme) {
    const bool fits = MathLabel(label[0], theme.font(0)).width() <= length;
    return MathLabel::fitted(label[fits ? 0 : 1], theme.font(), length, theme.minPixels());
}

QStringList categoriesOf(const Axis& axis) {
    QStringList names;
    for (const Text& name : axis.categories)
        names << markup(name);
    return names;
}

std::array<QString, 2> labelsOf(const Axis& axis) {
    return {markup(axis.shownLabel()), markup(axis.shownLabel(true))};
}

} // namespace

class PlotAxes::Backend : public QCustomPlot {
public:
    explicit Backend(const Theme& theme) {
        setBackground(Qt::NoBrush);
        setPlottingHint(QCP::phCacheLabels, false);
        axisRect()->setAutoMargins(QCP::msNone);
        axisRect()->setMinimumSize(1, 1);
        const QPen line(theme.color(ColorRole::Pinned), theme.scale);
        for (QCPAxis* axis : {xAxis, yAxis, yAxis2}) {
            axis->grid()->setVisible(false);
            axis->setBasePen(line);
            axis->setTickPen(line);
            axis->setSubTicks(false);
            axis->setTickLength(0, theme.px(4));
            axis->setTickLabelFont(theme.font(0.92));
            axis->setTickLabelColor(theme.color(ColorRole::Muted));
            axis->setTickLabelPadding(theme.px(axis == xAxis ? 2 : 4));
        }
    }

    /// QCustomPlot draws only through a painter of its own, so its strokes are recorded and replayed.
    QPicture record() {
        QPicture picture;
        QCPPainter painter(&picture);
        painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
        draw(&painter);
        return picture;
    }
};

PlotAxes::PlotAxes(const Theme& theme) : theme_(theme), backend_(std::make_unique<Backend>(theme)) {}

PlotAxes::~PlotAxes() = default;

QRect PlotAxes::aboveTheLabels(const Plot& plot, const QRect& bounds, bool isUpper) const {
    const bool hasLine =
        plot.gesture == Plot::Gesture::ReadsTime || plot.cloud || !markup(plot.x.shownLabel()).isEmpty();
    const int below = hasLine ? 38 : 21;
    return bounds.adjusted(0, theme_.px(10), -theme_.px(7), plot.bare ? 0 : -theme_.px(isUpper ? 4 : below));
}

double PlotAxes::maxYTicksIn(const QRect& area) const {
    return std::min(area.height() / (2.2 * theme_.font(0.92).pixelSize()), 9.0);
}

int PlotAxes::leftMarginFor(const Plot& plot, Range yView, const QRect& bounds, bool isUpper) const {
    const std::vector<Axis::Tick> ticks =
        plot.y.ticks(yView, maxYTicksIn(aboveTheLabels(plot, bounds, isUpper)));
    const bool hasLabel = !markup(plot.y.shownLabel()).isEmpty();
    double widest = widestLabel(ticks, theme_.font(0.92));
    for (const QString& name : categoriesOf(plot.y))
        widest = std::max(widest, MathLabel(name, theme_.font(1.1)).width());
    return plot.bare ? 0 : qCeil(widest) + theme_.px(hasLabel ? 29 : 9);
}

bool PlotAxes::arrange(const Plot& plot, Range xView, Range yView, const QRect& bounds, Stacking stacking) {
    const AxesState shown{stacking.isUpper ? std::array<QString, 2>() : labelsOf(plot.x),
                          labelsOf(plot.y),
                          plot.second ? markup(plot.second->label) : QString(),
                          xView,
                          yView,
                          {plot.x.scale, plot.y.scale},
                          {plot.x.scale == Scale::SymmetricLog ? plot.x.knee : 0,
                           plot.y.scale == Scale::SymmetricLog ? plot.y.knee : 0},
                          plot.second ? plot.second->gain : 0,
                          plot.second ? plot.second->colorRole : ColorRole::Strong,
                          bounds,
                          plot.bare,
                          plot.gesture == Plot::Gesture::ReadsTime && !stacking.isUpper,
                          plot.cloud != nullptr,
                          stacking,
                          plot.square,
                          categoriesOf(plot.y)};
    if (std::exchange(shown_, shown) == shown)
        return false;

    const QFont font = theme_.font(0.92);
    QRect area = aboveTheLabels(plot, bounds, stacking.isUpper);
    const double maxYTicks = maxYTicksIn(area);
    const std::vector<Axis::Tick> yTicks = plot.y.ticks(yView, maxYTicks);
    yMargin_ = std::max(leftMarginFor(plot, yView, bounds, stacking.isUpper), stacking.leftMargin);
    backend_->xAxis->setTickLabels(!stacking.isUpper);
    area.setLeft(bounds.left() + yMargin_);
    backend_->yAxis2->setVisible(plot.second.has_value());
    if (plot.second) {
        const Range view{yView.low / shown.gain, yView.high / shown.gain};
        std::vector<Axis::Tick> ticks = Axis{}.ticks(view, maxYTicks);
        std::erase_if(
            ticks, [&](const Axis::Tick& tick) { return !plot.second->possible.contains(tick.coordinate); });
        setUp(*backend_->yAxis2, view, ticks);
        backend_->yAxis2->setTickLabelColor(theme_.color(shown.secondColor));
        // The secondary axis's scale may change during a drag, and the plot should keep its width.
        area.setRight(bounds.right() - std::max(qCeil(widestLabel(ticks, font)), theme_.px(36)) -
                      theme_.px(29));
    }
    area.setSize(area.size().expandedTo({2, 2}));
    if (plot.square) {
        const double perUnit = std::min(area.width() / xView.width(), area.height() / yView.width());
        const QPoint centre = area.center();
        area.setSize(
            QSize(qRound(perUnit * xView.width()), qRound(perUnit * yView.width())).expandedTo({2, 2}));
        area.moveCenter(centre);
    }
    const std::vector<Axis::Tick> xTicks = ticksAlong(plot.x, xView, area.width(), font);
    if (!xTicks.empty() && !plot.square) {
        const double labelEnd = area.left() + area.width() * xView.fractionOf(xTicks.back().coordinate) +
                                widestLabel({xTicks.back()}, font) / 2;
        area.setWidth(
            std::max(2, area.width() - std::max(0, qCeil(labelEnd - bounds.right() - theme_.px(4)))));
    }
    setUp(*backend_->xAxis, xView, xTicks);
    setUp(*backend_->yAxis, yView, yTicks);
    const QRect viewport =
        bounds.adjusted(-theme_.px(10), -theme_.px(10), theme_.px(10), theme_.px(10)).united(area);
    backend_->setViewport(viewport);
    backend_->axisRect()->setMargins({area.left() - viewport.left(), area.top() - viewport.top(),
                                      viewport.right() - area.right(), viewport.bottom() - area.bottom()});

    // QCustomPlot measures upward from the rectangle's last row of pixels.
    area_ = QRectF(area).translated(0, -1);
    const double xScale = area_.width() / xView.width();
    const double yScale = -area_.height() / yView.width();
    toScreen_ = {
        xScale, 0, 0, yScale, area_.left() - xScale * xView.low, area_.bottom() - yScale * yView.low};
    findLines(plot, xTicks, yTicks);
    return true;
}

void PlotAxes::findLines(const Plot& plot, const std::vector<Axis::Tick>& xTicks,
                         const std::vector<Axis::Tick>& yTicks) {
    const auto xOf = [&](double coordinate) { return toScreen_.map(QPointF(coordinate, 0)).x(); };
    const auto yOf = [&](double coordinate) { return toScreen_.map(QPointF(0, coordinate)).y(); };
    grid_.clear();
    for (const Axis::Tick& tick : xTicks)
        grid_ << QLineF(xOf(tick.coordinate), area_.top(), xOf(tick.coordinate), area_.bottom());
    for (const Axis::Tick& tick : yTicks)
        grid_ << QLineF(area_.left(), yOf(tick.coordinate), area_.right(), yOf(tick.coordinate));
    const double length = 3 * theme_.scale;
    minorTicks_.clear();
    for (const double at : plot.x.minorTicks(shown_.xView, length / area_.width()))
        minorTicks_ << QLineF(xOf(at), area_.bottom(), xOf(at), area_.bottom() + length);
    for (const double at : plot.y.minorTicks(shown_.yView, length / area_.height()))
        minorTicks_ << QLineF(area_.left() - length, yOf(at), area_.left(), yOf(at));
}

QRect PlotAxes::readOutRect() const {
    const QRect& bounds = shown_.bounds;
    return shown_.readsTime || shown_.hasCloud
               ? QRect(bounds.left(), qRound(area_.bottom()) + theme_.px(20), bounds.width(), theme_.px(21))
               : QRect();
}

void PlotAxes::paintBelow(QPainter& painter, const std::array<QString, 2>& label) const {
    const MathLabel words = labelWithin(label, shown_.bounds.width(), theme_);
    const double centre = std::min(area_.center().x(), shown_.bounds.right() - words.width() / 2);
    words.drawCentred(painter, {centre, area_.bottom() + 30 * theme_.scale}, theme_.color(ColorRole::Strong));
}

void PlotAxes::paintBeside(QPainter& painter, const std::array<QString, 2>& label, double x,
                           ColorRole colorRole) const {
    const MathLabel words = labelWithin(label, shown_.bounds.height() - 4 * theme_.scale, theme_);
    painter.save();
    painter.translate(x, std::max(area_.center().y(), shown_.bounds.top() + words.width() / 2));
    painter.rotate(-90);
    words.drawCentred(painter, {}, theme_.color(colorRole));
    painter.restore();
}

void PlotAxes::paintCategories(QPainter& painter) const {
    const bool areCrowded = std::abs(toScreen_.m22()) < 1.3 * theme_.font(1.1).pixelSize();
    for (int k = 0; k < shown_.categories.size(); ++k) {
        const MathLabel name(shown_.categories[k], theme_.font(areCrowded ? 0 : 1.1));
        const QPointF centre(area_.left() - 5 * theme_.scale - name.width() / 2,
                             toScreen_.map(QPointF(0, -k)).y());
        if (shown_.yView.contains(-k))
            name.drawCentred(painter, centre, theme_.color(ColorRole::Strong));
    }
}

void PlotAxes::paintReadOut(QPainter& painter, const Text& readOut) const {
    if (readOutRect().isNull())
        return;
    std::array<QString, 2> label = shown_.xLabel;
    for (QString& words : label)
        if (!readOut.empty())
            words = (shown_.readsTime ? QString() : words + "      ") + markup(readOut);
    paintBelow(painter, label);
}

void PlotAxes::paint(QPainter& painter) {
    if (shown_.bare)
        return;
    const QPicture axes = backend_->record();
    painter.save();
    // A QPicture is replayed at its own resolution unless this scaling cancels it.
    painter.scale(1.0 * axes.logicalDpiX() / painter.device()->logicalDpiX(),
                  1.0 * axes.logicalDpiY() / painter.device()->logicalDpiY());
    painter.drawPicture(0, 0, axes);
    painter.restore();

    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme_.color(ColorRole::Muted), 0.7 * theme_.scale, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(minorTicks_);
    paintCategories(painter);
    if (readOutRect().isNull())
        paintBelow(painter, shown_.xLabel);
    paintBeside(painter, shown_.yLabel, area_.left() - yMargin_ + 8 * theme_.scale, ColorRole::Strong);
    paintBeside(painter, {shown_.secondLabel, shown_.secondLabel}, shown_.bounds.right() - 9 * theme_.scale,
                shown_.secondColor);
}

} // namespace epiphase
