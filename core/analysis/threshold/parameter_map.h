#pragma once

#include "core/analysis/equilibria/parameter_plane.h"
#include "core/analysis/numerics/contour.h"
#include "core/analysis/numerics/task_control.h"

namespace epiphase {

/// Values over two parameters. The grids' coordinates are fractions of the two tracks.
struct ParameterMap {
    std::array<int, 2> parameters{};
    Grid r0{};
    Grid level{}; ///< The infection at the highest stable equilibrium; NaN where none is stable. Only if
                  ///< asked for.
};

struct ParameterMapInput {
    InitialValueProblem problem{};
    ParameterPlane plane{};
    bool withLevel = false;
    bool operator==(const ParameterMapInput&) const = default;
};

ParameterMap mapParameters(const ParameterMapInput& input, const TaskControl& control = {});

} // namespace epiphase
