#pragma once

#include "core/analysis/cycles/cycle_branches.h"

namespace epiphase {

/// The least and greatest values of a delay equation's sustained oscillations, by simulation. It starts
/// beside each Hopf point, and follows the oscillation along the parameter for as long as it lasts. The
/// oscillation need not be periodic.
CycleDiagram simulateEnvelope(const CycleDiagramInput& input, const TaskControl& control);

} // namespace epiphase
