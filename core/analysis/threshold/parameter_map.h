#pragma once

#include "core/analysis/numerics/contour.h"
#include "core/analysis/numerics/task_control.h"
#include "core/scene/scene.h"

namespace epiphase {

/// Values over two parameters. The grids' coordinates are fractions of the two tracks.
struct ParameterMap {
    std::array<int, 2> parameters{};
    Grid r0{};
    Grid level{}; ///< The infection at the highest stable equilibrium; NaN where none is stable. Only if
                  ///< asked for.
};

ParameterMap mapParameters(const Scene& scene, std::array<int, 2> parameters,
                           std::array<ParameterRange, 2> parameterRanges, bool withLevel,
                           const TaskControl& control = {});

} // namespace epiphase
