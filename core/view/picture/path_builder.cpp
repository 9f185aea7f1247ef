#include "core/view/picture/path_builder.h"

namespace epiphase {
namespace {

/// Lengths are in logical pixels.
struct PolylineOptions {
    /// A point within this many device pixels of a straight segment is dropped.
    double tolerance = 0.25;
    /// A chord up to this length needs no more samples.
    double maxChord = 3;
    /// Nor does one in line with the previous chord, if it is shorter than this, and than `maxGrowth` times
    /// that chord.
    double maxStraightChord = 8 * maxChord;
    double maxGrowth = 3;
    /// Nor does one that starts at least this many times its length from the view.
    double maxDistanceFromView = 1.5;
};
constexpr PolylineOptions polylineOptions;

double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

/// One step of Liang–Barsky clipping (Liang and Barsky 1984): narrows a segment's parameter interval to where
/// one coordinate is in range.
void clip(Range& fractions, double from, double to, Range range) {
    if (from == to) {
        fractions = range.contains(from) ? fractions : Range::nothing();
        return;
    }
    const auto [enter, leave] =
        std::minmax({(range.low - from) / (to - from), (range.high - from) / (to - from)});
    fractions = {std::max(fractions.low, enter), std::min(fractions.high, leave)};
}

} // namespace

PathBuilder::PathBuilder(const Plot& plot, Point pixels, double pixelRatio)
    : x_(plot.x.view.padded(viewBorderTolerance)),
      y_(plot.y.view.padded(viewBorderTolerance)), pixelsPerUnit_{pixels.x / x_.width(),
                                                                  pixels.y / y_.width()},
      tolerance_(polylineOptions.tolerance / pixelRatio) {}

double PathBuilder::pixelsBetween(Point a, Point b) const {
    const Point gap{(b.x - a.x) * pixelsPerUnit_.x, (b.y - a.y) * pixelsPerUnit_.y};
    return std::sqrt(gap.x * gap.x + gap.y * gap.y);
}

bool PathBuilder::needsDetail(Point from, Point to) const {
    const PolylineOptions& options = polylineOptions;
    const double length =
        std::abs(to.x - from.x) * pixelsPerUnit_.x + std::abs(to.y - from.y) * pixelsPerUnit_.y;
    if (std::isnan(length))
        return from.isFinite() != to.isFinite();
    if (length <= options.maxChord)
        return false;
    const Point last{(from.x - beforePrevious_.x) * pixelsPerUnit_.x,
                     (from.y - beforePrevious_.y) * pixelsPerUnit_.y};
    const Point next{(to.x - from.x) * pixelsPerUnit_.x, (to.y - from.y) * pixelsPerUnit_.y};
    const double lastLength = std::abs(last.x) + std::abs(last.y);
    // A chord's distance from its arc is about a quarter of this sideways step, shared over both lengths.
    const bool goesStraightOn =
        length < options.maxStraightChord && length < options.maxGrowth * lastLength &&
        last.x * next.x + last.y * next.y > 0 &&
        std::abs(cross(last, next)) * length < tolerance_ * lastLength * (lastLength + length);
    const Point nearestInView{x_.clamp(from.x), y_.clamp(from.y)};
    return !goesStraightOn && pixelsBetween(from, nearestInView) < options.maxDistanceFromView * length;
}

void PathBuilder::add(Point point) {
    const Point from = beforePrevious_ = std::exchange(previous_, point);
    if (inside(point) && (inside(from) || !from.isFinite()))
        return extend(point);
    Range fractions;
    clip(fractions, from.x, point.x, x_);
    clip(fractions, from.y, point.y, y_);
    const auto onBorder = [&](double fraction) {
        const Point crossing = between(from, point, fraction);
        return Point{x_.clamp(crossing.x), y_.clamp(crossing.y)};
    };
    if (from.isFinite() && point.isFinite() && !fractions.isEmpty()) {
        if (!inside(from))
            extend(onBorder(fractions.low));
        extend(inside(point) ? point : onBorder(fractions.high));
    }
    if (!inside(point))
        endPath();
}

void PathBuilder::extend(Point point) {
    if (current_.empty())
        return current_.push_back(point);
    const Point offset{(point.x - current_.back().x) * pixelsPerUnit_.x,
                       (point.y - current_.back().y) * pixelsPerUnit_.y};
    const double squared = offset.x * offset.x + offset.y * offset.y;
    if (!pendingEnd_ && squared <= tolerance_ * tolerance_)
        return;
    const double distance = std::sqrt(squared);
    if (pendingEnd_ && (cross(coneRight_, offset) < 0 || cross(offset, coneLeft_) < 0 ||
                        distance < pendingLength_ - tolerance_)) {
        current_.push_back(*std::exchange(pendingEnd_, std::nullopt));
        return extend(point);
    }
    const double halfAngle = tolerance_ / distance;
    const Point left{offset.x - halfAngle * offset.y, offset.y + halfAngle * offset.x};
    const Point right{offset.x + halfAngle * offset.y, offset.y - halfAngle * offset.x};
    coneLeft_ = !pendingEnd_ || cross(left, coneLeft_) > 0 ? left : coneLeft_;
    coneRight_ = !pendingEnd_ || cross(coneRight_, right) > 0 ? right : coneRight_;
    pendingLength_ = pendingEnd_ ? std::max(pendingLength_, distance) : distance;
    pendingEnd_ = point;
}

void PathBuilder::endPath() {
    if (pendingEnd_)
        current_.push_back(*std::exchange(pendingEnd_, std::nullopt));
    if (current_.size() > 1)
        paths_.push_back(std::move(current_));
    current_.clear();
}

std::vector<Path> PathBuilder::finish() {
    lift();
    return std::move(paths_);
}

Path clipPolygon(Path polygon, const Plot& plot) {
    for (int side = 0; side < 4; ++side) {
        const Range range = side < 2 ? plot.x.view : plot.y.view;
        const auto depth = [&](Point point) {
            const double coordinate = side < 2 ? point.x : point.y;
            return side % 2 == 0 ? coordinate - range.low : range.high - coordinate;
        };
        Path kept;
        for (std::size_t k = 0; k < polygon.size(); ++k) {
            const Point from = polygon[k];
            const Point to = polygon[(k + 1) % polygon.size()];
            if (depth(from) >= 0)
                kept.push_back(from);
            if ((depth(from) >= 0) != (depth(to) >= 0))
                kept.push_back(between(from, to, depth(from) / (depth(from) - depth(to))));
        }
        polygon = std::move(kept);
    }
    return std::ranges::all_of(polygon, &Point::isFinite) ? polygon : Path{};
}

} // namespace epiphase
