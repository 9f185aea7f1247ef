#pragma once

#include "core/analysis/stochastic/run_queue.h"

namespace epiphase {

/// Gillespie's direct method for the queue's runs, many at once. No rate may depend on time, and no event on
/// a condition.
void runDirectly(const ChanceProblem& problem, const RunsRequest& request, RunQueue& queue);

} // namespace epiphase
