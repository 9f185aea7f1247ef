#pragma once

#include "core/analysis/portrait/phase_portrait.h"
#include "core/scene/scene.h"

namespace epiphase {

/// More starts for a scene that has one: a portrait for a small system, and a way into each other stable
/// state.
void addDefaultOrbits(Scene& scene, const PhasePortrait& analysis);

} // namespace epiphase
