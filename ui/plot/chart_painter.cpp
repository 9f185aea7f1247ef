#include "ui/plot/chart_painter.h"

#include "ui/plot/chart_layout.h"
#include "ui/plot/stroker.h"
#include "ui/support/language.h"
#include <QPainter>

namespace epiphase {
namespace {

class ChartPainter {
public:
    ChartPainter(QPainter& painter, const FlowChart& chart, const ChartLayout& layout, const QRectF& area)
        : painter_(painter), chart_(chart), layout_(layout), area_(area), theme_(layout.theme) {}

    void paint(const Moment& moment) {
        const std::vector<QPolygonF>& lines = layout_.flows;
        for (const QPolygonF& line : layout_.influences)
            paintArrow(line, theme_.pen({ColorRole::Muted, Weight::Hair, Dash::Dashed}));
        // Labels hide the dashed influence lines behind them.
        for (const ChartLayout::Label& label : layout_.labels)
            painter_.fillRect(label.box, theme_.backgroundColor());
        for (std::size_t k = 0; k < lines.size(); ++k)
            if (chart_.flows[k].highlighted)
                stroke(lines[k], QPen(theme_.color(ColorRole::Warm2), 9 * theme_.scale));

        for (std::size_t k = 0; k < lines.size(); ++k) {
            const double width = moment.flows.empty() ? 1.7 : 0.8 + 5 * std::sqrt(moment.flows[k]);
            paintArrow(lines[k],
                       QPen(theme_.color(chart_.flows[k].newInfection ? ColorRole::Bad : ColorRole::Muted),
                            width * theme_.scale, Qt::SolidLine, Qt::FlatCap));
        }
        for (std::size_t k = 0; k < layout_.boxes.size(); ++k)
            paintBox(k, moment);
        for (const ChartLayout::Label& label : layout_.labels)
            paintLabel(label);
    }

private:
    void stroke(const QPolygonF& line, const QPen& pen) {
        Stroker stroker(painter_, area_);
        stroker.setPen(pen);
        stroker.draw(line);
    }

    void paintArrow(QPolygonF line, const QPen& pen) {
        const double length = 5 * theme_.scale + 2 * pen.widthF();
        if (line.size() < 2)
            return;
        const QPointF tip = line.back();
        while (line.size() > 1 && QLineF(line.back(), tip).length() < length)
            line.pop_back();
        const QLineF last(line.back(), tip);
        if (!(last.length() > 0))
            return;
        const QPointF along = (tip - line.back()) / last.length() * length;
        const QPointF across(-0.45 * along.y(), 0.45 * along.x());
        stroke(line << tip - 0.9 * along, pen);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(pen.color());
        painter_.drawPolygon(QPolygonF({tip, tip - along + across, tip - along - across}));
    }

    void paintBox(std::size_t index, const Moment& moment) {
        const FlowChart::Box& box = chart_.boxes[index];
        const QRectF rect = layout_.boxes[index];
        const bool showsAmounts = !moment.fills.empty();
        painter_.fillRect(rect, theme_.backgroundColor());
        if (showsAmounts)
            painter_.fillRect(rect.adjusted(0, (1 - moment.fills[index]) * rect.height(), 0, 0),
                              theme_.pen({.colorRole = box.colorRole, .faded = true}).color());
        painter_.setPen(QPen(theme_.color(box.colorRole), 2 * theme_.scale));
        painter_.setBrush(Qt::NoBrush);
        painter_.drawRoundedRect(rect, theme_.px(3), theme_.px(3));
        const MathLabel name =
            MathLabel::fitted(markup(box.name), theme_.font(1.2), rect.width(), theme_.minPixels());
        const MathLabel amount(showsAmounts ? markup(Text::number(moment.amounts[index], 2)) : QString(),
                               theme_.font(0));
        const bool amountFits = showsAmounts && amount.width() <= rect.width() &&
                                name.height() + amount.height() <= rect.height() + theme_.px(2);
        name.drawCentred(painter_, rect.center() - QPointF(0, amountFits ? amount.height() / 2 : 0),
                         theme_.color(ColorRole::Strong));
        if (amountFits)
            amount.drawCentred(painter_, rect.center() + QPointF(0, name.height() / 2),
                               theme_.color(ColorRole::Strong));
    }

    void paintLabel(const ChartLayout::Label& label) {
        const ColorRole colorRole =
            chart_.flows[label.flow].newInfection ? ColorRole::Bad : ColorRole::Strong;
        if (label.leader)
            stroke(QPolygonF({label.leader->p1(), label.leader->p2()}),
                   theme_.pen({colorRole, Weight::Hair, Dash::Dotted}));
        if (label.box.intersects(area_))
            label.words.draw(painter_, label.box.topLeft().toPoint(), theme_.color(colorRole));
    }

    QPainter& painter_;
    const FlowChart& chart_;
    const ChartLayout& layout_;
    QRectF area_;
    const Theme& theme_;
};

} // namespace

void paintChart(QPainter& painter, const FlowChart& chart, const Moment& moment, const QTransform& toScreen,
                const QRectF& area, const Theme& theme) {
    painter.save();
    painter.setClipRect(area.toAlignedRect(), Qt::IntersectClip);
    const ChartLayout layout = layOutChart(chart, toScreen, area, theme);
    ChartPainter(painter, chart, layout, area).paint(moment);
    painter.restore();
}

} // namespace epiphase
