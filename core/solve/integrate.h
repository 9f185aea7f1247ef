#pragma once

#include "core/base/range.h"
#include "core/model/ode_system.h"
#include "core/solve/trajectory.h"

#include <stop_token>

namespace epiphase {

struct OrbitRequest {
    std::vector<double> state{};
    double from = 0;
    double to = 0; ///< For a flow it may come before `from`.
    /// The solution so far, if the request continues one. A delay equation reads its past there, and
    /// otherwise in its history.
    const Trajectory* earlier = nullptr;
};

struct SolverOptions {
    double tolerance = 1e-8; ///< On the local error of a step, relative to each variable.
    bool keepSteps = true;   ///< Otherwise a trajectory holds only its end.
    int maxSteps = 300'000;
    int minSteps = 20; ///< Over the time span. It bounds the step size.
    /// The first step, as a fraction of the time span. It is short enough for any model, and grows fivefold a
    /// step.
    double firstStepShare = 1e-6;
    double wholeSpan = 0; ///< If a request is part of a longer solution, `minSteps` refers to that length.
    std::vector<Range> escapeBounds{}; ///< By variable. An orbit that leaves them ends without an error.
    std::stop_token stop{};
    int switchCells = 4096; ///< The number of cells in which the time span is scanned for discontinuities.
};

/// Solves initial value problems with the Dormand–Prince 5(4) pair and its dense output (Dormand and Prince
/// 1980), and changes to a Rosenbrock method where an orbit is stiff. Each orbit has its own step size, so
/// the result for one does not depend on the others.
std::vector<Trajectory> integrate(const OdeSystem& ode, std::span<const double> parameters,
                                  std::span<const OrbitRequest> requests,
                                  const SolverOptions& solverOptions = {});
Trajectory integrate(const OdeSystem& ode, std::span<const double> parameters, const OrbitRequest& request,
                     const SolverOptions& solverOptions = {});

} // namespace epiphase
