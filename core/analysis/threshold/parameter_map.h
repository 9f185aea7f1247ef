#pragma once

#include "core/analysis/equilibria/parameter_plane.h"
#include "core/analysis/numerics/contour.h"
#include "core/analysis/numerics/task_control.h"

namespace epiphase {

/// R0 and prevalence over two parameters. The grids' coordinates are fractions of the two ranges.
struct ParameterMap {
    std::array<int, 2> parameters{};
    Grid r0{};
    /// The highest prevalence among the stable equilibria; NaN where none is stable. Computed only on
    /// request.
    Grid level{};
};

struct ParameterMapInput {
    InitialValueProblem problem{};
    ParameterPlane plane{};
    bool withPrevalence = false;
    bool operator==(const ParameterMapInput&) const = default;
};

ParameterMap mapParameters(const ParameterMapInput& input, const TaskControl& control = {});

} // namespace epiphase
