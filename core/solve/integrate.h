#pragma once

#include "core/base/range.h"
#include "core/model/ode_system.h"
#include "core/solve/trajectory.h"

#include <stop_token>

namespace epiphase {

struct OrbitRequest {
    std::vector<double> state{};
    double from = 0;
    double to = 0; ///< May come before `from`.
};

struct SolverOptions {
    double tolerance = 1e-8;
    bool keepSteps = true; ///< Otherwise a trajectory holds only its end.
    int maxSteps = 300'000;
    int minSteps = 20;
    /// Of the span. This one is surely short enough, and grows fivefold a step.
    double firstStepShare = 1e-6;
    double wholeSpan = 0; ///< If a request is a stretch of a longer orbit, the steps are counted over that.
    std::vector<Range> escapeBounds{}; ///< By variable; an orbit that leaves it ends quietly.
    std::stop_token stop{};
    int switchCells = 4096; ///< In which the span is scanned for switches in time.
};

/// Follows many orbits at once, each with its own step size. The result for one does not depend on the
/// others.
std::vector<Trajectory> integrate(const OdeSystem& ode, std::span<const double> parameters,
                                  std::span<const OrbitRequest> requests,
                                  const SolverOptions& solverOptions = {});
Trajectory integrate(const OdeSystem& ode, std::span<const double> parameters, const OrbitRequest& request,
                     const SolverOptions& solverOptions = {});

} // namespace epiphase
