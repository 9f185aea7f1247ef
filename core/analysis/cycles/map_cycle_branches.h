#pragma once

#include "core/analysis/cycles/cycle_branches.h"

namespace epiphase {

/// Continues a map's cycles of period 2 to 8, each as a fixed point of an iterate of the map. It starts from
/// the stable cycles that orbits reach just beyond each period doubling, and at a grid of parameter values.
CycleDiagram continueMapCycles(const CycleDiagramInput& input, const TaskControl& control);

} // namespace epiphase
