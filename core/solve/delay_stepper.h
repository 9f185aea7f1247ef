#pragma once

#include "core/model/model.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// Solves x′(t) = f(x(t), x(t − τ₁), …) with the Dormand–Prince 5(4) pair, whose dense output gives the
/// delayed values. Steps end on the breaking points. A step that is longer than a delay reads from itself,
/// and is found by fixed-point iteration (Shampine and Thompson 2001).
Trajectory integrateWithDelays(const Model& model, std::span<const double> parameters,
                               const OrbitRequest& request, const SolverOptions& solverOptions);

} // namespace epiphase
