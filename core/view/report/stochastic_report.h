#pragma once

#include "core/analysis/stochastic/run_summary.h"

#include <ostream>

namespace epiphase {

/// "42 % of 200 runs die out early; theory 40 %"
Text describeOutcomes(const StochasticProblem& problem, const RunSummary& summary);
/// The percentage of major outbreaks that fade out although the infection persists in the deterministic
/// model; empty if none do.
Text fadeOuts(const StochasticProblem& problem, const RunSummary& summary);
Text nameOf(StochasticMethod method);
/// Writes a CSV row for each run and time, with the quantities that the options name.
void writeRuns(std::ostream& out, const Model& model, const SimulationOptions& options,
               std::span<const StochasticRun> runs);

} // namespace epiphase
