#pragma once

#include "core/analysis/portrait/phase_portrait.h"
#include "core/scene/scene.h"

namespace epiphase {

/// Adds initial conditions to a scene that has only one. A system of dimension 1 or 2 gets enough for a phase
/// portrait; a larger, multistable one gets one near each stable endemic equilibrium. The choice is a
/// heuristic of our own.
void addDefaultOrbits(Scene& scene, const PhasePortrait& portrait);

} // namespace epiphase
