#pragma once

#include "core/base/point.h"

namespace epiphase {

/// A connected component of the unit square with the curves removed.
struct SquareRegion {
    Path samples{};       ///< The point farthest from the boundary, then a few widely spaced others.
    double clearance = 0; ///< The distance from the first sample to the boundary.
};

/// Finds the components by flood fill on a mesh of 120 by 120 cells. One that is thinner than a few cells is
/// missed.
std::vector<SquareRegion> regionsBetween(const std::vector<Path>& curves);

} // namespace epiphase
