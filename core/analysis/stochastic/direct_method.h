#pragma once

#include "core/analysis/stochastic/run_queue.h"

namespace epiphase {

/// Gillespie's direct method for the queue's runs, many at once. No rate may depend on time, and no event on
/// a condition.
void runDirectMethod(const StochasticProblem& problem, const SimulationOptions& request, RunQueue& queue);

} // namespace epiphase
