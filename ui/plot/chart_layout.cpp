#include "ui/plot/chart_layout.h"

#include "ui/plot/label_placer.h"
#include "ui/support/language.h"
#include <numeric>

namespace epiphase {
namespace {

// Costs of a label's place, against one for a step from the middle of its arrow to the end.
constexpr double costOfDashes = 6;
constexpr double costOfDoubt = 9;
constexpr double costOfLeader = 14;

bool crosses(const QPolygonF& line, const QRectF& box) {
    for (qsizetype k = 1; k < line.size(); ++k) {
        const QPointF from = line[k - 1];
        const QPointF to = line[k];
        if (std::max(from.x(), to.x()) < box.left() || std::min(from.x(), to.x()) > box.right() ||
            std::max(from.y(), to.y()) < box.top() || std::min(from.y(), to.y()) > box.bottom())
            continue;
        const QPointF normal(from.y() - to.y(), to.x() - from.x());
        const double reach = (std::abs(normal.x()) * box.width() + std::abs(normal.y()) * box.height()) / 2;
        if (std::abs(QPointF::dotProduct(normal, box.center() - from)) <= reach)
            return true;
    }
    return false;
}

QRectF grown(const QRectF& box, double by) {
    return box.adjusted(-by, -by, by, by);
}

class ChartArranger {
public:
    ChartArranger(const FlowChart& chart, const QTransform& toScreen, const QRectF& area, const Theme& theme)
        : chart_(chart), toScreen_(toScreen), area_(area),
          unit_(theme.scale * chart.zoom), layout_{{theme.look, unit_, theme.minPixels()}} {}

    ChartLayout arrange() && {
        for (std::size_t k = 0; k < chart_.boxes.size(); ++k)
            taken_.push_back(grown(layout_.boxes.emplace_back(rectOf(chart_, k, toScreen_)), 2 * unit_));
        for (const FlowChart::Line& flow : chart_.flows)
            if (const QPolygonF& line = layout_.flows.emplace_back(outsideBoxes(flow.path)); !line.empty())
                taken_.push_back(grown({line.back(), line.back()}, 4 * unit_));
        for (const Path& path : chart_.influences)
            layout_.influences.push_back(outsideBoxes(path));
        // New infections choose first, and then the shortest arrows, which have the least choice.
        std::vector<std::size_t> order(chart_.flows.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t k) {
            const QRectF extent = layout_.flows[k].boundingRect();
            return std::pair(!chart_.flows[k].newInfection, std::round(extent.width() + extent.height()));
        });
        for (const std::size_t k : order)
            if (!chart_.flows[k].label.empty() && !layout_.flows[k].empty())
                addLabel(k);
        return std::move(layout_);
    }

private:
    /// The line from where it leaves its first box to where it meets its last.
    [[nodiscard]] QPolygonF outsideBoxes(const Path& path) const {
        QPolygonF line;
        for (const Point point : path)
            line << toScreen_.map(QPointF(point.x, point.y));
        for (int end = 0; end < 2 && !line.empty(); ++end, std::ranges::reverse(line)) {
            const auto box = std::ranges::min_element(layout_.boxes, {}, [&](const QRectF& each) {
                return (each.center() - line.back()).manhattanLength();
            });
            const QRectF rim = box->adjusted(-2 * unit_, -2 * unit_, 2 * unit_, 2 * unit_);
            std::optional<QPointF> inside;
            while (!line.empty() && rim.contains(line.back()))
                inside = line.takeLast();
            if (line.empty() || !inside)
                continue;
            QPointF outside = line.back();
            for (int halving = 0; halving < 6; ++halving) {
                const QPointF middle = (outside + *inside) / 2;
                QPointF& replaced = rim.contains(middle) ? *inside : outside;
                replaced = middle;
            }
            line << outside;
        }
        return line;
    }

    [[nodiscard]] bool isFree(const QRectF& box) const {
        const QRectF clear = box.adjusted(-3 * unit_, -1.5 * unit_, 3 * unit_, 1.5 * unit_);
        const auto isUnder = [&](const QPolygonF& line) { return crosses(line, clear); };
        return area_.contains(box) &&
               std::ranges::none_of(taken_, [&](const QRectF& other) { return other.intersects(box); }) &&
               std::ranges::none_of(layout_.flows, isUnder) && std::ranges::none_of(leaders_, isUnder);
    }

    /// For dashes that it would hide, and for other arrows or boxes that it might be taken to belong to.
    [[nodiscard]] double costOf(const QRectF& box, std::size_t flow, double distance,
                                const std::optional<QLineF>& leader) const {
        double cost = 0;
        for (const QPolygonF& line : layout_.influences)
            cost += crosses(line, box) ? costOfDashes : 0;
        if (leader) {
            const auto isCrossed = [line = QPolygonF({leader->p1(), leader->p2()})](const QRectF& other) {
                return crosses(line, other);
            };
            return std::ranges::any_of(taken_, isCrossed) ? infinity : cost;
        }
        for (std::size_t k = 0; k < layout_.flows.size(); ++k)
            cost += k != flow && crosses(layout_.flows[k], grown(box, distance + unit_)) ? costOfDoubt : 0;
        return cost;
    }

    void addLabel(std::size_t flow) {
        constexpr std::array<QPointF, 8> sides{
            {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};
        constexpr double farthestWithoutLeader = 16;
        const QPolygonF& line = layout_.flows[flow];
        const MathLabel words(markup(chart_.flows[flow].label), layout_.theme.font(0.92));
        std::optional<ChartLayout::Label> best;
        double least = infinity;
        for (const double gap : {4.0, 9.0, 16.0, 26.0, 40.0, 60.0, 90.0}) {
            for (const double share : {0.5, 0.4, 0.6, 0.28, 0.72, 0.15, 0.85, 0.0, 1.0}) {
                const QPointF at = line[qRound(share * static_cast<double>(line.size() - 1))];
                for (const QPointF side : sides) {
                    const bool needsLeader = gap > farthestWithoutLeader;
                    const double reluctance = 6 * std::abs(share - 0.5) + gap / 3 +
                                              (needsLeader ? costOfLeader : 0) + 0.5 * std::abs(side.x()) +
                                              std::abs(side.x() * side.y()) + 0.2 * side.y();
                    const double apart = gap * unit_ * (side.x() * side.y() == 0 ? 1 : 0.8);
                    QRectF box({}, words.size());
                    box.moveCenter(at + QPointF(side.x() * (box.width() / 2 + apart),
                                                side.y() * (box.height() / 2 + apart)));
                    if (reluctance >= least || !isFree(box))
                        continue;
                    const auto leader =
                        needsLeader ? std::optional(QLineF(at, nearestIn(box, at))) : std::nullopt;
                    if (const double cost = reluctance + costOf(box, flow, apart, leader); cost < least) {
                        least = cost;
                        best = {flow, words, box, leader};
                    }
                }
            }
        }
        if (!best)
            return;
        taken_.push_back(best->box.adjusted(-5 * unit_, 0, 5 * unit_, 0));
        if (best->leader)
            leaders_.push_back(QPolygonF({best->leader->p1(), best->leader->p2()}));
        layout_.labels.push_back(*best);
    }

    const FlowChart& chart_;
    QTransform toScreen_;
    QRectF area_;
    double unit_;
    ChartLayout layout_;
    std::vector<QRectF> taken_;
    std::vector<QPolygonF> leaders_;
};

} // namespace

QTransform transformOnto(const Plot& plot, const QRectF& area) {
    return QTransform::fromTranslate(area.left(), area.top())
        .scale(area.width() / plot.x.view.width(), -area.height() / plot.y.view.width())
        .translate(-plot.x.view.low, -plot.y.view.high);
}

QRectF rectOf(const FlowChart& chart, std::size_t box, const QTransform& toScreen) {
    QRectF rect(0, 0, chart.boxSize.x, chart.boxSize.y);
    rect.moveCenter({chart.boxes[box].centre.x, chart.boxes[box].centre.y});
    return toScreen.mapRect(rect);
}

ChartLayout layOutChart(const FlowChart& chart, const QTransform& toScreen, const QRectF& area,
                        const Theme& theme) {
    return ChartArranger(chart, toScreen, area, theme).arrange();
}

} // namespace epiphase
