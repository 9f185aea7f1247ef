#include "core/view/panels/parts/arrow_router.h"

#include "core/base/range.h"
#include <algorithm>

namespace epiphase {
namespace {

constexpr int segmentsPerArrow = 16;
/// Arrows nearer than this many pixels are hard to tell apart.
constexpr double minArrowSpacing = 11;
constexpr double boxMargin = 5;
constexpr double costOfBox = 30;

/// A parabola whose middle is `bend` pixels to one side.
Path bent(Point from, Point to, double bend) {
    const double length = std::max(std::hypot(to.x - from.x, to.y - from.y), 1.0);
    const Point side{(from.y - to.y) / length * bend, (to.x - from.x) / length * bend};
    Path path;
    for (int k = 0; k <= segmentsPerArrow; ++k) {
        const double along = 1.0 * k / segmentsPerArrow;
        const Point straight = between(from, to, along);
        path.push_back(
            {straight.x + 4 * along * (1 - along) * side.x, straight.y + 4 * along * (1 - along) * side.y});
    }
    return path;
}

} // namespace

ArrowRouter::ArrowRouter(std::vector<Point> centres, Point boxSize, Point cell, Point area)
    : centres_(std::move(centres)), boxSize_(boxSize), cell_(cell), area_(area) {}

bool ArrowRouter::isIn(int box, Point point, double margin) const {
    return std::abs(point.x - centres_[box].x) < boxSize_.x / 2 + margin &&
           std::abs(point.y - centres_[box].y) < boxSize_.y / 2 + margin;
}

double ArrowRouter::costOf(const Path& path, int firstBox, int lastBox, double cutoff) const {
    double cost = 0;
    for (auto point = path.begin(); point != path.end() && cost < cutoff; ++point) {
        if (isIn(firstBox, *point, 0) || isIn(lastBox, *point, 0))
            continue;
        cost += point->x < 0 || point->y < 0 || point->x > area_.x || point->y > area_.y ? costOfBox : 0;
        for (int box = 0; box < std::ssize(centres_); ++box)
            cost += box != firstBox && box != lastBox && isIn(box, *point, boxMargin) ? costOfBox : 0;
        const auto isNear = [&](Point other) {
            return std::abs(other.x - point->x) < minArrowSpacing &&
                   std::abs(other.y - point->y) < minArrowSpacing;
        };
        cost += std::ranges::any_of(occupied_, isNear) ? 1 : 0;
    }
    return cost;
}

Path ArrowRouter::occupy(Path path, int firstBox, int lastBox) {
    for (const Point point : path)
        if (!isIn(firstBox, point, 0) && !isIn(lastBox, point, 0))
            occupied_.push_back(point);
    return path;
}

Path ArrowRouter::curve(Point from, Point to, int firstBox, int lastBox) {
    Path best;
    double bestCost = infinity;
    for (const double bend : {0.0, 0.6, -0.6, 1.0, -1.0, 1.5, -1.5, 2.1, -2.1}) {
        Path path = bent(from, to, bend * boxSize_.y);
        if (const double cost = 2 * std::abs(bend) + costOf(path, firstBox, lastBox, bestCost);
            cost < bestCost) {
            bestCost = cost;
            best = std::move(path);
        }
    }
    return occupy(std::move(best), firstBox, lastBox);
}

Path ArrowRouter::outward(int box, Point preferred) {
    const Point centre = centres_[box];
    const double length = std::clamp(0.22 * std::min(cell_.x, cell_.y), 13.0, 30.0);
    Path best;
    double bestCost = infinity;
    for (const Point direction :
         {Point{0, -1}, {0, 1}, {-1, 0}, {1, 0}, {0.7, -1}, {-0.7, -1}, {0.7, 1}, {-0.7, 1}}) {
        const double toEdge = direction.y != 0 ? boxSize_.y / 2 : boxSize_.x / 2;
        Path path =
            bent(centre,
                 {centre.x + direction.x * (toEdge + length), centre.y + direction.y * (toEdge + length)}, 0);
        const double directionCost =
            1 -
            (direction.x * preferred.x + direction.y * preferred.y) / std::hypot(direction.x, direction.y) +
            std::abs(direction.x * direction.y);
        if (const double cost = directionCost + costOf(path, box, box, bestCost); cost < bestCost) {
            bestCost = cost;
            best = std::move(path);
        }
    }
    return occupy(std::move(best), box, box);
}

} // namespace epiphase
