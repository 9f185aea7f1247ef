#pragma once

#include "core/model/model.h"
#include "core/solve/trajectory.h"

namespace epiphase {

/// Makes an evaluator read its delayed values from an orbit, before that from an earlier part of the solution
/// if there is one, and before that from the history. The orbits must outlive its use.
void supplyPast(Evaluator& evaluator, const Model& model, std::span<const double> parameters,
                const Trajectory& orbit, const Trajectory* earlier = nullptr);

} // namespace epiphase
