#pragma once

#include "core/view/picture/picture.h"

#include <stdexcept>

namespace epiphase {

inline const Curve& curveNamed(const Plot& plot, const std::string& name) {
    for (const Curve& curve : plot.curves)
        if (curve.name.render() == name)
            return curve;
    throw std::out_of_range("no curve " + name);
}

inline const Marker& markerNamed(const Plot& plot, std::string_view start) {
    for (const Marker& marker : plot.markers)
        if (marker.name.render().starts_with(start))
            return marker;
    throw std::out_of_range("no marker " + std::string(start));
}

inline double distanceToCurve(const Plot& plot, const std::string& name, Point point) {
    double least = infinity;
    for (const Path& path : curveNamed(plot, name).paths) {
        for (std::size_t k = 1; k < path.size(); ++k) {
            const Point chord{path[k].x - path[k - 1].x, path[k].y - path[k - 1].y};
            const double along = ((point.x - path[k - 1].x) * chord.x + (point.y - path[k - 1].y) * chord.y) /
                                 (chord.x * chord.x + chord.y * chord.y);
            const Point nearest = between(path[k - 1], path[k], Range{}.clamp(along));
            least = std::min(least, std::hypot(nearest.x - point.x, nearest.y - point.y));
        }
    }
    return least;
}

} // namespace epiphase
