#pragma once

#include <cmath>
#include <vector>

namespace epiphase {

struct Point {
    double x = 0;
    double y = 0;

    [[nodiscard]] bool isFinite() const { return std::isfinite(x) && std::isfinite(y); }
    bool operator==(const Point&) const = default;
};

inline Point between(Point a, Point b, double fraction) {
    return {a.x + fraction * (b.x - a.x), a.y + fraction * (b.y - a.y)};
}

using Path = std::vector<Point>;

} // namespace epiphase
