#pragma once

#include "core/analysis/portrait/phase_portrait.h"
#include "core/scene/scene.h"

namespace epiphase {

/// Adds initial conditions to a scene that has only one. A system of dimension 1 or 2 gets enough for a phase
/// portrait; a larger, multistable one gets one near each stable endemic equilibrium. The choice is a
/// heuristic of our own.
void addDefaultOrbits(Scene& scene, const PhasePortrait& portrait);

/// If the initial condition is our own and its orbit blows up, adds and selects one that reaches a stable
/// equilibrium. Returns whether it did.
bool addConvergingOrbit(Scene& scene, const PhasePortrait& portrait);

} // namespace epiphase
