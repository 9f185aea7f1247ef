#pragma once

#include "core/analysis/portrait/phase_portrait.h"
#include "core/scene/scene.h"

namespace epiphase {

/// Takes in hand a parameter whose slider crosses the threshold, the transmission rate if it can, or else one
/// that crosses a bifurcation. A slider whose range we chose is widened to take in the crossing.
void chooseActiveParameter(Scene& scene, const PhasePortrait& analysis);

} // namespace epiphase
