#pragma once

#include "core/analysis/equilibria/system.h"
#include "core/base/point.h"

namespace epiphase {

/// Two parameters with their ranges.
struct ParameterPlane {
    std::array<int, 2> parameters{};
    std::array<ParameterRange, 2> parameterRanges{};

    [[nodiscard]] Point valuesAt(Point fractions) const {
        return {parameterRanges[0].at(fractions.x), parameterRanges[1].at(fractions.y)};
    }
    /// Sets the system's two parameters to the given fractions of their ranges.
    void move(System& system, Point fractions) const;
    bool operator==(const ParameterPlane&) const = default;
};

} // namespace epiphase
