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

/// Follows the cycles born at the diagram's Hopf points, those found beside them where nothing else attracts,
/// and their doublings. With `searchWidely`, or with seasons, also those found at a few values.
CycleDiagram continueCycles(const CycleDiagramInput& input, const TaskControl& control = {});

} // namespace epiphase
