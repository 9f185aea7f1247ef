#pragma once

#include "core/analysis/fitting/fit_problem.h"
#include "core/analysis/numerics/task_control.h"

namespace epiphase {

/// Searches for the maximum-likelihood estimate by multistart local optimisation. It starts from the initial
/// guess, and from the best of many Halton points (Halton 1960) spread over several orders of magnitude. The
/// screening and stopping rules are heuristics of our own. The cost is infinite if the model could not be
/// solved at any of the points.
Trial findBestFit(const FitProblem& problem, const TaskControl& control = {});

} // namespace epiphase
