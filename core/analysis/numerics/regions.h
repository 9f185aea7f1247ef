#pragma once

#include "core/base/point.h"

namespace epiphase {

/// One of the parts into which curves cut the unit square.
struct SquareRegion {
    Path samples{};  ///< The point farthest from its border, then a few others that are far apart.
    double room = 0; ///< From the first to the border.
};

/// On a mesh of 120 by 120 cells. A part that is thinner than a few of them is missed.
std::vector<SquareRegion> regionsBetween(const std::vector<Path>& curves);

} // namespace epiphase
