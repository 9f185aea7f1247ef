#pragma once

#include "core/analysis/cycles/lyapunov_exponent.h"
#include "core/analysis/cycles/orbit_diagram.h"

namespace epiphase {

/// At each parameter value, iterates from the initial state past the transient, and then until enough points
/// are in view.
OrbitDiagram findMapOrbitDiagram(const OrbitDiagramInput& input, const LyapunovExponent* lyapunov,
                                 const TaskControl& control);

} // namespace epiphase
