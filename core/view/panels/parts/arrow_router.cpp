#include "core/view/panels/parts/arrow_router.h"

#include "core/base/range.h"
#include <algorithm>

namespace epiphase {
namespace {

constexpr int samples = 16;
/// Arrows nearer than this many pixels are hard to tell apart.
constexpr double crowded = 11;
constexpr double boxMargin = 5;
constexpr double costOfBox = 30;

/// A parabola whose middle is `bend` pixels to one side.
Path bent(Point from, Point to, double bend) {
    const double length = std::max(std::hypot(to.x - from.x, to.y - from.y), 1.0);
    const Point side{(from.y - to.y) / length * bend, (to.x - from.x) / length * bend};
    Path path;
    for (int k = 0; k <= samples; ++k) {
        const double along = 1.0 * k / samples;
        const Point straight = between(from, to, along);
        path.push_back(
            {straight.x + 4 * along * (1 - along) * side.x, straight.y + 4 * along * (1 - along) * side.y});
    }
    return path;
}

} // namespace

ArrowRouter::ArrowRouter(std::vector<Point> centres, Point boxSize, Point cell, Point room)
    : centres_(std::move(centres)), boxSize_(boxSize), cell_(cell), room_(room) {}

bool ArrowRouter::isIn(int box, Point point, double margin) const {
    return std::abs(point.x - centres_[box].x) < boxSize_.x / 2 + margin &&
           std::abs(point.y - centres_[box].y) < boxSize_.y / 2 + margin;
}

double ArrowRouter::costOf(const Path& path, int firstBox, int lastBox, double enough) const {
    double cost = 0;
    for (auto point = path.begin(); point != path.end() && cost < enough; ++point) {
        if (isIn(firstBox, *point, 0) || isIn(lastBox, *point, 0))
            continue;
        cost += point->x < 0 || point->y < 0 || point->x > room_.x || point->y > room_.y ? costOfBox : 0;
        for (int box = 0; box < std::ssize(centres_); ++box)
            cost += box != firstBox && box != lastBox && isIn(box, *point, boxMargin) ? costOfBox : 0;
        const auto isNear = [&](Point other) {
            return std::abs(other.x - point->x) < crowded && std::abs(other.y - point->y) < crowded;
        };
        cost += std::ranges::any_of(inked_, isNear) ? 1 : 0;
    }
    return cost;
}

Path ArrowRouter::keep(Path path, int firstBox, int lastBox) {
    for (const Point point : path)
        if (!isIn(firstBox, point, 0) && !isIn(lastBox, point, 0))
            inked_.push_back(point);
    return path;
}

Path ArrowRouter::curve(Point from, Point to, int firstBox, int lastBox) {
    Path best;
    double least = infinity;
    for (const double bend : {0.0, 0.6, -0.6, 1.0, -1.0, 1.5, -1.5, 2.1, -2.1}) {
        Path path = bent(from, to, bend * boxSize_.y);
        if (const double cost = 2 * std::abs(bend) + costOf(path, firstBox, lastBox, least); cost < least) {
            least = cost;
            best = std::move(path);
        }
    }
    return keep(std::move(best), firstBox, lastBox);
}

Path ArrowRouter::outward(int box, Point liked) {
    const Point centre = centres_[box];
    const double length = std::clamp(0.22 * std::min(cell_.x, cell_.y), 13.0, 30.0);
    Path best;
    double least = infinity;
    for (const Point way :
         {Point{0, -1}, {0, 1}, {-1, 0}, {1, 0}, {0.7, -1}, {-0.7, -1}, {0.7, 1}, {-0.7, 1}}) {
        const double toEdge = way.y != 0 ? boxSize_.y / 2 : boxSize_.x / 2;
        Path path =
            bent(centre, {centre.x + way.x * (toEdge + length), centre.y + way.y * (toEdge + length)}, 0);
        const double dislike =
            1 - (way.x * liked.x + way.y * liked.y) / std::hypot(way.x, way.y) + std::abs(way.x * way.y);
        if (const double cost = dislike + costOf(path, box, box, least); cost < least) {
            least = cost;
            best = std::move(path);
        }
    }
    return keep(std::move(best), box, box);
}

} // namespace epiphase
