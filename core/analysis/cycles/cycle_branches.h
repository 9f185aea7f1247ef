#pragma once

#include "core/analysis/continuation/continuation.h"
#include "core/analysis/cycles/cycle_diagram.h"

namespace epiphase {

struct CycleDiagramInput {
    InitialValueProblem problem{};
    ParameterSweep sweep{};
    double endTime = 0;
    /// The branches of equilibria along the same sweep. Null for a periodically forced model, which has none.
    std::shared_ptr<const Diagram> equilibria{};
    bool searchWidely = false;
    bool operator==(const CycleDiagramInput&) const = default;
};

/// Continues periodic orbits in one parameter: those born at the diagram's Hopf points, those found next to a
/// Hopf point where no attractor is known, and their period doublings. With `searchWidely`, or under periodic
/// forcing, it also starts from orbits found at a few parameter values.
CycleDiagram continueCycles(const CycleDiagramInput& input, const TaskControl& control = {});

} // namespace epiphase
