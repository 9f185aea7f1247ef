#include "ui/controls/array_grid.h"

#include "core/view/report/labels.h"
#include "ui/support/language.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>
#include <QtMath>
#include <algorithm>

namespace epiphase {
namespace {

/// Lengths are in pixels at a scale of 1.
struct ArrayGridOptions {
    int maxColumnsOfVector = 20;
    double maxCellHeight = 24;
    double maxHeight = 190;
    double indexMargin = 17;
    /// A cell shows its value if it is this large, and a row or column its index.
    double minLabelledWidth = 30;
    double minLabelledHeight = 14;
};
constexpr ArrayGridOptions arrayGridOptions;

} // namespace

ArrayGrid::ArrayGrid(Session& session, const Theme& theme, const ParameterArray& array)
    : session_(session), theme_(theme), model_(session.scene().model), array_(array),
      columns_(static_cast<int>(array.columns.size())), rows_(static_cast<int>(array.rows.size())),
      margin_(array.rows.empty() ? 0 : theme.px(arrayGridOptions.indexMargin)) {
    if (array.rows.empty()) {
        rows_ = 1 + (columns_ - 1) / arrayGridOptions.maxColumnsOfVector;
        columns_ = std::min(columns_, arrayGridOptions.maxColumnsOfVector);
    }
    setFixedHeight(margin_ +
                   theme.px(std::min(rows_ * arrayGridOptions.maxCellHeight, arrayGridOptions.maxHeight)));
    setFocusPolicy(Qt::StrongFocus);
    setObjectName(QString::fromStdString(array.name));
    setAccessibleName(plain(axisLabel(*model_, array.name)));
    // Most changes of the scene are drags of other sliders.
    const auto show = [this] {
        const Scene& scene = session_.scene();
        if (scene.model != model_)
            return;
        Values values;
        for (const std::optional<int> parameter : array_.parameters)
            values.push_back(parameter ? scene.runSettings.parameters[*parameter] : 0);
        const bool hasOtherValues = std::exchange(shown_, values) != values;
        if (std::exchange(shownActive_, scene.activeParameter) != scene.activeParameter || hasOtherValues)
            update();
    };
    connect(&session, &Session::sceneChanged, this, show);
    show();
}

QRectF ArrayGrid::rectOf(int cell) const {
    const QSizeF size(1.0 * (width() - margin_) / columns_, 1.0 * (height() - margin_) / rows_);
    const int row = cell / columns_;
    return {QPointF(margin_ + cell % columns_ * size.width(), margin_ + row * size.height()), size};
}

std::optional<int> ArrayGrid::parameterAt(QPointF position) const {
    for (int cell = 0; cell < std::ssize(array_.parameters); ++cell)
        if (rectOf(cell).contains(position))
            return array_.parameters[cell];
    return std::nullopt;
}

/// Zero is the background, positive values are warm and negative ones cool.
QColor ArrayGrid::colorOf(double value, Range values) const {
    QColor color = theme_.color(value < 0 ? ColorRole::Series1 : ColorRole::Warm4);
    color.setAlphaF(values.magnitude() > 0 ? static_cast<float>(std::abs(value) / values.magnitude()) : 0);
    return color;
}

void ArrayGrid::paintIndices(QPainter& painter) const {
    const auto strideFor = [&](double length, double needed) {
        return qCeil(needed * theme_.scale / length);
    };
    painter.setPen(theme_.color(ColorRole::Muted));
    const QRectF first = rectOf(0);
    for (int column = 0; column < columns_; column += strideFor(first.width(), arrayGridOptions.indexMargin))
        painter.drawText(QRectF(rectOf(column).left(), 0, first.width(), margin_),
                         Qt::AlignCenter | Qt::TextDontClip, QString::number(array_.columns[column]));
    for (int row = 0; row < rows_; row += strideFor(first.height(), arrayGridOptions.minLabelledHeight))
        painter.drawText(QRectF(0, rectOf(row * columns_).top(), margin_, first.height()),
                         Qt::AlignCenter | Qt::TextDontClip, QString::number(array_.rows[row]));
}

void ArrayGrid::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setFont(theme_.font(0.86));
    if (!array_.rows.empty())
        paintIndices(painter);
    const Range values{std::ranges::min(shown_), std::ranges::max(shown_)};
    const QSizeF size = rectOf(0).size() / theme_.scale;
    const bool showsValues = size.width() >= arrayGridOptions.minLabelledWidth &&
                             size.height() >= arrayGridOptions.minLabelledHeight;
    const int digits = size.width() >= 1.5 * arrayGridOptions.minLabelledWidth ? 3 : 2;
    painter.setPen(theme_.color(ColorRole::Strong));
    for (int cell = 0; cell < std::ssize(shown_); ++cell) {
        const QRect area(rectOf(cell).topLeft().toPoint(),
                         rectOf(cell).bottomRight().toPoint() - QPoint(1, 1));
        painter.fillRect(area, array_.parameters[cell] ? colorOf(shown_[cell], values)
                                                       : theme_.color(ColorRole::OutsideFill));
        const QString value =
            showsValues && array_.parameters[cell] ? markup(Text::number(shown_[cell], digits)) : QString();
        if (painter.fontMetrics().horizontalAdvance(value) <= area.width())
            painter.drawText(area, Qt::AlignCenter, value);
    }
    painter.setPen(theme_.color(hasFocus() ? ColorRole::Series1 : ColorRole::Faint));
    painter.drawRect(rect().adjusted(margin_, margin_, -1, -1));
    painter.setPen(QPen(theme_.color(ColorRole::Strong), 2 * theme_.scale));
    if (const auto active = std::ranges::find(array_.parameters, shownActive_);
        active != array_.parameters.end())
        painter.drawRect(rectOf(static_cast<int>(active - array_.parameters.begin())).adjusted(1, 1, -1, -1));
}

void ArrayGrid::select(int parameter) {
    if (session_.scene().model == model_)
        session_.change(
            Tr::tr("select a cell"), [&](Scene& scene) { scene.activeParameter = parameter; },
            Session::Step::Merged);
}

void ArrayGrid::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<int> parameter = parameterAt(event->position()))
        select(*parameter);
}

void ArrayGrid::keyPressEvent(QKeyEvent* event) {
    const std::map<int, int> strides{
        {Qt::Key_Left, -1}, {Qt::Key_Right, 1}, {Qt::Key_Up, -columns_}, {Qt::Key_Down, columns_}};
    const auto stride = strides.find(event->key());
    if (stride == strides.end())
        return QWidget::keyPressEvent(event);
    const std::vector<std::optional<int>>& cells = array_.parameters;
    const auto active = std::ranges::find(cells, shownActive_);
    const int step = active == cells.end() ? 1 : stride->second;
    for (auto cell = active == cells.end() ? 0 : active - cells.begin() + step;
         cell >= 0 && cell < std::ssize(cells); cell += step)
        if (const std::optional<int> parameter = cells[cell])
            return select(*parameter);
}

bool ArrayGrid::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || session_.scene().model != model_)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::optional<int> parameter = parameterAt(help->pos());
    const Text words = parameter ? assignment(model_->symbols.constants[*parameter],
                                              session_.scene().runSettings.parameters[*parameter], 6)
                                 : Text{};
    QToolTip::showText(help->globalPos(), words.empty() ? QString() : tooltip(plain(words)), this);
    return true;
}

} // namespace epiphase
