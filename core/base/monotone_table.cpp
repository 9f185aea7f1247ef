#include "core/base/monotone_table.h"

#include <algorithm>

namespace epiphase {

std::optional<MonotoneTable> MonotoneTable::through(Path points) {
    MonotoneTable table;
    for (const Point point : points)
        table.inverse_.push_back({point.y, point.x});
    if (points.size() > 1 && points.front().y > points.back().y)
        std::ranges::reverse(table.inverse_);
    if (points.size() < 2 ||
        std::ranges::adjacent_find(table.inverse_, std::greater_equal(), &Point::x) != table.inverse_.end())
        return std::nullopt;
    table.points_ = std::move(points);
    return table;
}

double MonotoneTable::interpolate(const Path& points, double x) {
    const auto after = std::ranges::upper_bound(points.begin() + 1, points.end() - 1, x, {}, &Point::x);
    const Point before = *(after - 1);
    return std::lerp(before.y, after->y, Range{before.x, after->x}.fractionOf(x));
}

} // namespace epiphase
