#include "ui/plot/chart_layout.h"

#include "ui/plot/label_placer.h"
#include "ui/support/language.h"
#include <numeric>

namespace epiphase {
namespace {

// Penalties for a label's position. For scale, moving it from the middle of its arrow to the end costs 3.
constexpr double hiddenInfluencePenalty = 6;
constexpr double ambiguityPenalty = 9;
constexpr double leaderPenalty = 14;

/// Whether a polyline intersects a rectangle, by the separating axis test on each segment.
bool crosses(const QPolygonF& line, const QRectF& box) {
    for (qsizetype k = 1; k < line.size(); ++k) {
        const QPointF from = line[k - 1];
        const QPointF to = line[k];
        if (std::max(from.x(), to.x()) < box.left() || std::min(from.x(), to.x()) > box.right() ||
            std::max(from.y(), to.y()) < box.top() || std::min(from.y(), to.y()) > box.bottom())
            continue;
        const QPointF normal(from.y() - to.y(), to.x() - from.x());
        const double projectedRadius =
            (std::abs(normal.x()) * box.width() + std::abs(normal.y()) * box.height()) / 2;
        if (std::abs(QPointF::dotProduct(normal, box.center() - from)) <= projectedRadius)
            return true;
    }
    return false;
}

QRectF grown(const QRectF& box, double by) {
    return box.adjusted(-by, -by, by, by);
}

/// Places the flow labels by a greedy heuristic of our own: each label in turn takes the cheapest free
/// position from a fixed set of candidates along its arrow.
class ChartArranger {
public:
    ChartArranger(const FlowChart& chart, const QTransform& toScreen, const QRectF& area, const Theme& theme)
        : chart_(chart), toScreen_(toScreen), area_(area),
          unit_(theme.scale * chart.zoom), layout_{{theme.look, unit_, theme.minPixels()}} {}

    ChartLayout arrange() && {
        for (std::size_t k = 0; k < chart_.boxes.size(); ++k)
            occupied_.push_back(grown(layout_.boxes.emplace_back(rectOf(chart_, k, toScreen_)), 2 * unit_));
        for (const FlowChart::Line& flow : chart_.flows)
            if (const QPolygonF& line = layout_.flows.emplace_back(outsideBoxes(flow.path)); !line.empty())
                occupied_.push_back(grown({line.back(), line.back()}, 4 * unit_));
        for (const Path& path : chart_.influences)
            layout_.influences.push_back(outsideBoxes(path));
        // New infections are labelled first, then the shortest arrows, which have the fewest candidate
        // positions.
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
    /// Clips the path to the part between its first and last boxes. Each end is located by bisection.
    [[nodiscard]] QPolygonF outsideBoxes(const Path& path) const {
        QPolygonF line;
        for (const Point point : path)
            line << toScreen_.map(QPointF(point.x, point.y));
        for (int end = 0; end < 2 && !line.empty(); ++end, std::ranges::reverse(line)) {
            const auto box = std::ranges::min_element(layout_.boxes, {}, [&](const QRectF& each) {
                return (each.center() - line.back()).manhattanLength();
            });
            const QRectF border = box->adjusted(-2 * unit_, -2 * unit_, 2 * unit_, 2 * unit_);
            std::optional<QPointF> inside;
            while (!line.empty() && border.contains(line.back()))
                inside = line.takeLast();
            if (line.empty() || !inside)
                continue;
            QPointF outside = line.back();
            for (int halving = 0; halving < 6; ++halving) {
                const QPointF middle = (outside + *inside) / 2;
                QPointF& replaced = border.contains(middle) ? *inside : outside;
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
               std::ranges::none_of(occupied_, [&](const QRectF& other) { return other.intersects(box); }) &&
               std::ranges::none_of(layout_.flows, isUnder) && std::ranges::none_of(leaders_, isUnder);
    }

    /// The penalty for hiding dashed influence lines, and for lying so near another arrow that the label is
    /// ambiguous. Infinite if the leader crosses a box or a label.
    [[nodiscard]] double costOf(const QRectF& box, std::size_t flow, double distance,
                                const std::optional<QLineF>& leader) const {
        double cost = 0;
        for (const QPolygonF& line : layout_.influences)
            cost += crosses(line, box) ? hiddenInfluencePenalty : 0;
        if (leader) {
            const auto isCrossed = [line = QPolygonF({leader->p1(), leader->p2()})](const QRectF& other) {
                return crosses(line, other);
            };
            return std::ranges::any_of(occupied_, isCrossed) ? infinity : cost;
        }
        for (std::size_t k = 0; k < layout_.flows.size(); ++k)
            cost +=
                k != flow && crosses(layout_.flows[k], grown(box, distance + unit_)) ? ambiguityPenalty : 0;
        return cost;
    }

    void addLabel(std::size_t flow) {
        constexpr std::array<QPointF, 8> sides{
            {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};
        constexpr double maxGapWithoutLeader = 16;
        const QPolygonF& line = layout_.flows[flow];
        const MathLabel words(markup(chart_.flows[flow].label), layout_.theme.font(0.92));
        std::optional<ChartLayout::Label> best;
        double bestCost = infinity;
        for (const double gap : {4.0, 9.0, 16.0, 26.0, 40.0, 60.0, 90.0}) {
            for (const double fraction : {0.5, 0.4, 0.6, 0.28, 0.72, 0.15, 0.85, 0.0, 1.0}) {
                const QPointF at = line[qRound(fraction * static_cast<double>(line.size() - 1))];
                for (const QPointF side : sides) {
                    const bool needsLeader = gap > maxGapWithoutLeader;
                    const double positionCost = 6 * std::abs(fraction - 0.5) + gap / 3 +
                                                (needsLeader ? leaderPenalty : 0) + 0.5 * std::abs(side.x()) +
                                                std::abs(side.x() * side.y()) + 0.2 * side.y();
                    const double apart = gap * unit_ * (side.x() * side.y() == 0 ? 1 : 0.8);
                    QRectF box({}, words.size());
                    box.moveCenter(at + QPointF(side.x() * (box.width() / 2 + apart),
                                                side.y() * (box.height() / 2 + apart)));
                    if (positionCost >= bestCost || !isFree(box))
                        continue;
                    const auto leader =
                        needsLeader ? std::optional(QLineF(at, nearestIn(box, at))) : std::nullopt;
                    if (const double cost = positionCost + costOf(box, flow, apart, leader);
                        cost < bestCost) {
                        bestCost = cost;
                        best = {flow, words, box, leader};
                    }
                }
            }
        }
        if (!best)
            return;
        occupied_.push_back(best->box.adjusted(-5 * unit_, 0, 5 * unit_, 0));
        if (best->leader)
            leaders_.push_back(QPolygonF({best->leader->p1(), best->leader->p2()}));
        layout_.labels.push_back(*best);
    }

    const FlowChart& chart_;
    QTransform toScreen_;
    QRectF area_;
    double unit_;
    ChartLayout layout_;
    std::vector<QRectF> occupied_;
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
