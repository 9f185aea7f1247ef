#pragma once

#include "core/analysis/stochastic/run_summary.h"

#include <ostream>

namespace epiphase {

/// "42 % of 200 runs die out early; theory 40 %"
Text fateOfRuns(const ChanceProblem& problem, const RunSummary& summary);
/// How many of the outbreaks fade out although the equations keep the infection; empty if none do.
Text fadeOuts(const ChanceProblem& problem, const RunSummary& summary);
Text nameOf(ChanceMethod method);
/// A row for each run and time, with the request's quantities.
void writeRuns(std::ostream& out, const Model& model, const RunsRequest& request,
               std::span<const ChanceRun> runs);

} // namespace epiphase
