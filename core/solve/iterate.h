#pragma once

#include "core/model/model.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// Applies a map to a state, one step at a time. Each thread needs its own.
class MapIterator {
public:
    MapIterator(const Model& model, std::span<const double> parameters)
        : next_(model.dynamics.next, parameters) {}

    /// Leaves the state as it is, and says why, if the next one is undefined or too large.
    Termination step(double* state, double time = 0);
    /// For an autonomous map. False if the orbit ends on the way.
    bool skip(double* state, int steps);

private:
    Evaluator next_;
};

/// The orbit of a map, up to the last whole step within the request.
Trajectory iterate(const Model& model, std::span<const double> parameters, const OrbitRequest& request,
                   const SolverOptions& solverOptions);

} // namespace epiphase
