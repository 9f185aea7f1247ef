#pragma once

#include "core/analysis/portrait/phase_portrait.h"
#include "core/scene/scene.h"

namespace epiphase {

/// Makes active a parameter whose range contains the epidemic threshold, preferably the transmission rate, or
/// else one whose range contains a bifurcation. A default range is widened to include the threshold. The
/// choice is a heuristic of our own.
void chooseActiveParameter(Scene& scene, const PhasePortrait& portrait);

/// Puts on the axes of a two-parameter map the parameter that raises R0 most and the one that lowers it most,
/// at the model's own values.
void chooseMappedParameters(Panel& panel, const Model& model);

/// Changes the active parameter only if R0 does not depend on it.
void activateParameterOfR0(Scene& scene);

} // namespace epiphase
