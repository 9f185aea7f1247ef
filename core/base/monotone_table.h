#pragma once

#include "core/base/point.h"
#include "core/base/range.h"

#include <optional>

namespace epiphase {

/// A strictly monotone function, interpolated linearly between its points and beyond them.
class MonotoneTable {
public:
    /// The points are in order of x. Empty unless there are two or more, and y only rises or only falls.
    static std::optional<MonotoneTable> through(Path points);

    [[nodiscard]] double at(double x) const { return interpolate(points_, x); }
    [[nodiscard]] double inverseAt(double y) const { return interpolate(inverse_, y); }
    [[nodiscard]] Range values() const { return {inverse_.front().x, inverse_.back().x}; }

private:
    static double interpolate(const Path& points, double x);

    Path points_;
    Path inverse_;
};

} // namespace epiphase
