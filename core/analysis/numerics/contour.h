#pragma once

#include "core/base/point.h"
#include "core/base/range.h"

#include <functional>
#include <vector>

namespace epiphase {

/// A function's values at the corners of a regular mesh.
struct Grid {
    Range x{};
    Range y{};
    int cells = 0;
    std::vector<double> values{};

    static Grid sample(Range x, Range y, int cells, const std::function<double(Point)>& function);

    [[nodiscard]] int corners() const { return (cells + 1) * (cells + 1); }
    [[nodiscard]] Point corner(int index) const {
        const int row = index / (cells + 1);
        return {x.at(static_cast<double>(index % (cells + 1)) / cells),
                y.at(static_cast<double>(row) / cells)};
    }
};

/// The level set of the grid's values, by marching squares. If `function` is given, each crossing is refined
/// by bisection, and dropped if the sign changes across a pole.
std::vector<Path> contour(const Grid& grid, double level = 0,
                          const std::function<double(Point)>& function = {});
/// Non-overlapping polygons that cover the set where the values are positive.
std::vector<Path> positivePart(const Grid& grid);

} // namespace epiphase
