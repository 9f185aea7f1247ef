#include "core/model/structure/box_layout.h"

#include <algorithm>
#include <utility>

namespace epiphase {
namespace {

using Box = Compartments::Box;
using Link = Compartments::Arrow;

/// Positive if c is to the left of the directed line from a to b.
int orientation(const Box& a, const Box& b, const Box& c) {
    return (b.column - a.column) * (c.row - a.row) - (b.row - a.row) * (c.column - a.column);
}

bool liesBetween(const Box& a, const Box& b, const Box& c) {
    const int length = std::abs(b.column - a.column) + std::abs(b.row - a.row);
    const int along = (c.column - a.column) * (c.column - b.column) + (c.row - a.row) * (c.row - b.row);
    return along < 0 && 3 * std::abs(orientation(a, b, c)) <= length;
}

class GroupPlacer {
public:
    GroupPlacer(Compartments& compartments, int first) : boxes_(compartments.boxes), members_{first} {
        for (std::size_t k = 0; k < members_.size(); ++k)
            for (const Link& arrow : compartments.arrows)
                if (arrow.from && arrow.to && (arrow.from == members_[k] || arrow.to == members_[k]))
                    join(arrow);
        std::ranges::sort(members_);
        std::ranges::stable_sort(arrows_, std::greater(), [](const Edge& edge) { return edge.infects; });
    }

    /// Returns the number of rows that the group occupies.
    int place(int group, int top) {
        for (const int box : members_)
            visit(box);
        // Longest-path layering: a box is to the right of all its predecessors, ignoring back edges.
        for (auto box = finished_.rbegin(); box != finished_.rend(); ++box)
            for (const Edge& edge : arrows_)
                if (edge.from == *box && !edge.isBackEdge)
                    boxes_[edge.to].column = std::max(boxes_[edge.to].column, boxes_[*box].column + 1);
        const int rows = chooseRows();
        for (const int box : members_) {
            boxes_[box].group = group;
            boxes_[box].row += top;
        }
        return rows;
    }

private:
    struct Edge {
        int from;
        int to;
        bool infects;
        bool isBackEdge = false;
    };

    void join(const Link& arrow) {
        const Edge edge{*arrow.from, *arrow.to, arrow.newInfection};
        for (const int end : {edge.from, edge.to})
            if (std::ranges::count(members_, end) == 0)
                members_.push_back(end);
        if (std::ranges::none_of(
                arrows_, [&](const Edge& known) { return known.from == edge.from && known.to == edge.to; }))
            arrows_.push_back(edge);
    }

    void visit(int box) {
        if (std::ranges::count(entered_, box) > 0)
            return;
        entered_.push_back(box);
        for (Edge& edge : arrows_) {
            if (edge.from != box)
                continue;
            visit(edge.to);
            edge.isBackEdge = std::ranges::count(finished_, edge.to) == 0;
        }
        finished_.push_back(box);
    }

    [[nodiscard]] int layoutCost() const {
        constexpr int overlapCost = 1000;
        constexpr int obstructionCost = 9;
        constexpr int crossingCost = 3;
        int cost = 0;
        for (const int a : members_) {
            cost += boxes_[a].row != 0 ? 1 + std::abs(boxes_[a].row) : 0;
            for (const int b : members_)
                cost += a < b && boxes_[a].column == boxes_[b].column && boxes_[a].row == boxes_[b].row
                            ? overlapCost
                            : 0;
        }
        for (const Edge& edge : arrows_) {
            const Box& from = boxes_[edge.from];
            const Box& to = boxes_[edge.to];
            cost += std::abs(from.row - to.row) * (edge.infects ? 2 : 1);
            // A back edge can be drawn as a curve, so a box in its way costs little.
            const int detour = edge.isBackEdge ? 1 : obstructionCost;
            for (const int box : members_)
                cost += liesBetween(from, to, boxes_[box]) ? detour : 0;
            for (const Edge& other : arrows_) {
                const Box& c = boxes_[other.from];
                const Box& d = boxes_[other.to];
                const bool crosses = orientation(from, to, c) * orientation(from, to, d) < 0 &&
                                     orientation(c, d, from) * orientation(c, d, to) < 0;
                cost += crosses ? crossingCost : 0;
            }
        }
        return cost;
    }

    /// Stacks the boxes of each column, then moves one box at a time while that lowers the cost.
    int chooseRows() {
        constexpr std::size_t maxOptimisedBoxes = 14;
        std::map<int, int> stacked;
        int deepest = 0;
        for (const int box : entered_)
            deepest = std::max(deepest, boxes_[box].row = stacked[boxes_[box].column]++);
        for (int least = layoutCost(), before = least + 1;
             least < before && members_.size() <= maxOptimisedBoxes;) {
            before = least;
            for (const int box : members_) {
                for (int row = -1; row <= deepest + 1; ++row) {
                    const int kept = std::exchange(boxes_[box].row, row);
                    if (const int cost = layoutCost(); cost < least)
                        least = cost;
                    else
                        boxes_[box].row = kept;
                }
            }
        }
        const auto [top, bottom] =
            std::ranges::minmax(members_, {}, [&](int box) { return boxes_[box].row; });
        const int first = boxes_[top].row;
        const int rows = boxes_[bottom].row - first + 1;
        for (const int box : members_)
            boxes_[box].row -= first;
        return rows;
    }

    std::vector<Box>& boxes_;
    std::vector<int> members_;
    std::vector<Edge> arrows_;
    std::vector<int> entered_;
    std::vector<int> finished_;
};

/// An isolated box, such as free virus, goes below the box that sheds it, in a row shared with other isolated
/// boxes.
void placeLoneBox(Compartments& compartments, int index, int row) {
    Box& box = compartments.boxes[index];
    box.row = row;
    for (const Link& arrow : compartments.arrows)
        if (arrow.to == index && !arrow.causes.empty())
            box.column = compartments.boxes[arrow.causes.front()].column;
    while (std::ranges::any_of(compartments.boxes, [&](const Box& other) {
        return &other != &box && other.group >= 0 && other.row == row && other.column == box.column;
    }))
        ++box.column;
}

} // namespace

void placeBoxes(Compartments& compartments) {
    constexpr int maxInARow = 5;
    std::vector<Box>& boxes = compartments.boxes;
    for (Box& box : boxes)
        box.group = -1;
    const auto isLone = [&](int box) {
        return std::ranges::none_of(compartments.arrows, [&](const Link& arrow) {
            return ((arrow.from && arrow.to) || arrow.newInfection) && (arrow.from == box || arrow.to == box);
        });
    };
    int groups = 0;
    int rows = 0;
    for (int box = 0; box < std::ssize(boxes); ++box)
        if (boxes[box].group < 0 && !isLone(box))
            rows += GroupPlacer(compartments, box).place(groups++, rows);
    for (int box = 0, lone = 0; box < std::ssize(boxes); ++box) {
        if (boxes[box].group >= 0)
            continue;
        placeLoneBox(compartments, box, rows + lone++ / maxInARow);
        boxes[box].group = groups++;
    }
}

} // namespace epiphase
