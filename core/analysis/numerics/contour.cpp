#include "core/analysis/numerics/contour.h"

#include <algorithm>
#include <array>
#include <map>
#include <optional>

namespace epiphase {
namespace {

/// Corner indices of a cell, anticlockwise from its lower left.
std::array<int, 4> cornersOf(const Grid& grid, int column, int row) {
    const int first = row * (grid.cells + 1) + column;
    return {first, first + 1, first + grid.cells + 2, first + grid.cells + 1};
}

class MarchingSquares {
public:
    MarchingSquares(const Grid& grid, double level, const std::function<double(Point)>& function)
        : grid_(grid), level_(level), function_(function) {}

    std::vector<Path> paths() && {
        std::vector<unsigned char> above(grid_.values.size());
        std::ranges::transform(grid_.values, above.begin(), [this](double value) { return value > level_; });
        for (int row = 0; row < grid_.cells; ++row) {
            for (int column = 0; column < grid_.cells; ++column) {
                const std::array<int, 4> corners = cornersOf(grid_, column, row);
                if ((above[corners[0]] + above[corners[1]] + above[corners[2]] + above[corners[3]]) % 4 != 0)
                    visitCell(corners);
            }
        }
        std::vector<Path> result;
        // Open curves are traced from an end first; the remaining crossings form closed curves.
        for (const std::size_t links : {1U, 2U})
            for (auto& [edge, crossing] : crossings_)
                if (crossing.links.size() == links)
                    result.push_back(traceFrom(edge));
        return result;
    }

private:
    using Edge = std::pair<int, int>;

    struct Crossing {
        std::optional<Point> at;
        std::vector<Edge> links{};
    };

    [[nodiscard]] double height(int corner) const { return grid_.values[corner] - level_; }

    void visitCell(const std::array<int, 4>& corners) {
        std::array<Edge, 4> crossed{};
        int count = 0;
        double sum = 0;
        for (int side = 0; side < 4; ++side) {
            const int from = corners[side];
            const int to = corners[(side + 1) % 4];
            sum += height(from);
            if ((height(from) > 0) != (height(to) > 0))
                crossed[count++] = std::minmax(from, to);
        }
        if (count == 0 || std::isnan(sum))
            return;
        // Four crossings are ambiguous (a saddle); the sign of the corners' mean decides the pairing.
        const int pairing = count == 4 && (sum > 0) != (height(corners[0]) > 0) ? 1 : 0;
        for (int k = 0; k < count; k += 2)
            link(crossed[k + pairing], crossed[(k + pairing + 1) % 4]);
    }

    void link(Edge a, Edge b) {
        for (const Edge& edge : {a, b})
            if (!crossings_.contains(edge))
                crossings_[edge] = {locate(edge)};
        if (crossings_[a].at && crossings_[b].at) {
            crossings_[a].links.push_back(b);
            crossings_[b].links.push_back(a);
        }
    }

    [[nodiscard]] std::optional<Point> locate(Edge edge) const {
        Point from = grid_.corner(edge.first);
        Point to = grid_.corner(edge.second);
        double atFrom = height(edge.first);
        double atTo = height(edge.second);
        const double jump = std::abs(atFrom - atTo);
        constexpr int bisections = 4;
        for (int halving = 0; function_ && halving < bisections; ++halving) {
            const Point middle = between(from, to, 0.5);
            const double value = function_(middle) - level_;
            if ((value > 0) == (atFrom > 0)) {
                from = middle;
                atFrom = value;
            } else {
                to = middle;
                atTo = value;
            }
        }
        // Toward a zero the values shrink; toward a pole they grow.
        if (!std::isfinite(jump) || !(std::abs(atFrom - atTo) <= jump))
            return std::nullopt;
        return between(from, to, atFrom / (atFrom - atTo));
    }

    Path traceFrom(Edge edge) {
        Path path;
        for (;;) {
            Crossing& crossing = crossings_[edge];
            path.push_back(crossing.at.value_or(Point{}));
            if (crossing.links.empty())
                return path;
            const Edge next = crossing.links.back();
            crossing.links.pop_back();
            std::erase(crossings_[next].links, edge);
            edge = next;
        }
    }

    const Grid& grid_;
    double level_;
    const std::function<double(Point)>& function_;
    std::map<Edge, Crossing> crossings_;
};

Path positivePartOfCell(const Grid& grid, const std::array<int, 4>& corners) {
    Path polygon;
    for (int side = 0; side < 4; ++side) {
        const int from = corners[side];
        const int to = corners[(side + 1) % 4];
        const double fraction = grid.values[from] / (grid.values[from] - grid.values[to]);
        if (grid.values[from] > 0)
            polygon.push_back(grid.corner(from));
        if ((grid.values[from] > 0) != (grid.values[to] > 0))
            polygon.push_back(
                between(grid.corner(from), grid.corner(to), std::isfinite(fraction) ? fraction : 0.5));
    }
    return polygon;
}

/// Merges rectangles, given row by row, with those that they touch in the row below, because the time to fill
/// a shape grows with the length of its outline.
std::vector<Path> mergedVertically(const std::vector<Path>& rectangles) {
    struct Stack {
        Path left;
        Path right;
    };
    std::vector<Stack> stacks;
    for (const Path& corners : rectangles) {
        auto under = std::ranges::find_if(stacks, [&](const Stack& stack) {
            return stack.left.back().y == corners[0].y && stack.left.back().x < corners[1].x &&
                   corners[0].x < stack.right.back().x;
        });
        Stack& stack = under == stacks.end() ? stacks.emplace_back() : *under;
        stack.left.insert(stack.left.end(), {corners[0], corners[3]});
        stack.right.insert(stack.right.end(), {corners[1], corners[2]});
    }
    std::vector<Path> outlines;
    for (Stack& stack : stacks) {
        stack.right.insert(stack.right.end(), stack.left.rbegin(), stack.left.rend());
        outlines.push_back(std::move(stack.right));
    }
    return outlines;
}

} // namespace

Grid Grid::sample(Range x, Range y, int cells, const std::function<double(Point)>& function) {
    Grid grid{x, y, cells};
    grid.values.resize(grid.corners());
    for (int index = 0; index < grid.corners(); ++index)
        grid.values[index] = function(grid.corner(index));
    return grid;
}

std::vector<Path> contour(const Grid& grid, double level, const std::function<double(Point)>& function) {
    return MarchingSquares(grid, level, function).paths();
}

std::vector<Path> positivePart(const Grid& grid) {
    std::vector<Path> polygons;
    std::vector<Path> runs;
    for (int row = 0; row < grid.cells; ++row) {
        bool inRun = false;
        for (int column = 0; column < grid.cells; ++column) {
            const std::array<int, 4> corners = cornersOf(grid, column, row);
            const auto positives =
                std::ranges::count_if(corners, [&](int corner) { return grid.values[corner] > 0; });
            // Whole cells side by side make one rectangle.
            if (inRun && positives == 4)
                runs.back()[1].x = runs.back()[2].x = grid.corner(corners[1]).x;
            else if (positives > 0)
                (positives == 4 ? runs : polygons).push_back(positivePartOfCell(grid, corners));
            inRun = positives == 4;
        }
    }
    std::ranges::move(mergedVertically(runs), std::back_inserter(polygons));
    return polygons;
}

} // namespace epiphase
