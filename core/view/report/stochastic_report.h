#pragma once

#include "core/analysis/stochastic/run_summary.h"

#include <ostream>

namespace epiphase {

/// "42 % of 200 runs die out early; theory 40 %"
Text describeOutcomes(const StochasticProblem& problem, const RunSummary& summary);
/// How many of the outbreaks fade out although the equations keep the infection; empty if none do.
Text fadeOuts(const StochasticProblem& problem, const RunSummary& summary);
Text nameOf(StochasticMethod method);
/// A row for each run and time, with the request's quantities.
void writeRuns(std::ostream& out, const Model& model, const SimulationOptions& request,
               std::span<const StochasticRun> runs);

} // namespace epiphase
