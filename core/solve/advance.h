#pragma once

#include "core/model/model.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// Advances states by the model's kind of time: it integrates a flow or a delay equation, and iterates a map.
/// It ignores events.
std::vector<Trajectory> advance(const Model& model, std::span<const double> parameters,
                                std::span<const OrbitRequest> requests,
                                const SolverOptions& solverOptions = {});
Trajectory advance(const Model& model, std::span<const double> parameters, const OrbitRequest& request,
                   const SolverOptions& solverOptions = {});

} // namespace epiphase
