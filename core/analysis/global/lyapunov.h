#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/global/sign_survey.h"

namespace epiphase {

// Numerical evidence for Lyapunov's direct method: the sign of V′ over the region.

/// The parameters for a LyapunovFunction's program: the system's, and then the equilibrium that X^* stands
/// for. That is the stable endemic one, or else `selected`, which is an index among the isolated ones.
/// Without either, X^* is NaN.
Values lyapunovParameters(const System& system, const Equilibria& equilibria, std::optional<int> selected);

/// The signs of V′ within the system's box. They are not `defined` if V has no finite value there.
Signs surveyLyapunov(System& system, const LyapunovFunction& function, const Values& parameters);

} // namespace epiphase
