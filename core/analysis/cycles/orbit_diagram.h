#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/base/point.h"
#include "core/model/initial_value_problem.h"

namespace epiphase {

/// The attractors along a parameter: a quantity's values once per forcing period (a stroboscopic Poincaré
/// section), its local maxima in an autonomous flow or delay equation, or all its values in a map.
struct OrbitDiagram {
    int parameter = 0;
    int quantity = 0;
    Path points{};
    Path exponents{}; ///< The largest Lyapunov exponent. Empty for a delay equation, and for a large model.
};

struct OrbitDiagramInput {
    InitialValueProblem problem{};
    ParameterSweep sweep{};
    int quantity = 0;
    double endTime = 0;             ///< Not used for a periodically forced model, nor for a map.
    std::optional<Range> heights{}; ///< The values in view, if it is zoomed.
    bool operator==(const OrbitDiagramInput&) const = default;
};

/// Integrates past the transient at each parameter value, starting from the previous value's final state. The
/// range is swept upward and then downward, to show coexisting attractors.
OrbitDiagram findOrbitDiagram(const OrbitDiagramInput& input, const TaskControl& control = {});

} // namespace epiphase
