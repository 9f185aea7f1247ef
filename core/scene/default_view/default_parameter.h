#pragma once

#include "core/analysis/portrait/phase_portrait.h"
#include "core/scene/scene.h"

namespace epiphase {

/// Makes active a parameter whose range contains the epidemic threshold, preferably the transmission rate, or
/// else one whose range contains a bifurcation. A default range is widened to include the threshold. The
/// choice is a heuristic of our own.
void chooseActiveParameter(Scene& scene, const PhasePortrait& portrait);

} // namespace epiphase
