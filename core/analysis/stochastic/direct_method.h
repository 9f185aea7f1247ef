#pragma once

#include "core/analysis/stochastic/run_queue.h"

namespace epiphase {

/// Exact stochastic simulation by Gillespie's direct method (Gillespie 1977), with many of the queue's runs
/// at once. No propensity may depend on time, and no event may be triggered by a condition.
void runDirectMethod(const StochasticProblem& problem, const SimulationOptions& options, RunQueue& queue);

} // namespace epiphase
