#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/base/point.h"
#include "core/model/initial_value_problem.h"

namespace epiphase {

/// Where orbits end up along a parameter: a quantity's values once a season, or without seasons at its peaks.
struct OrbitDiagram {
    int parameter = 0;
    int quantity = 0;
    Path points{};
};

struct OrbitDiagramInput {
    InitialValueProblem problem{};
    ParameterSweep sweep{};
    int quantity = 0;
    double endTime = 0; ///< Not used for a periodically forced model.
    bool operator==(const OrbitDiagramInput&) const = default;
};

/// Each value goes on from the one before, up the track and then down, so that attractors that coexist both
/// show.
OrbitDiagram findOrbitDiagram(const OrbitDiagramInput& input, const TaskControl& control = {});

} // namespace epiphase
