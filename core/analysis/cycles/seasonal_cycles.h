#pragma once

#include "core/analysis/cycles/shooting.h"
#include "core/analysis/numerics/task_control.h"

namespace epiphase {

/// The harmonic and subharmonic solutions of a periodically forced model, shortest period first. Guesses come
/// from close returns of long orbits and from equilibria of the frozen field, a heuristic of our own, and are
/// corrected by collocation.
std::vector<Cycle> findSeasonalCycles(const InitialValueProblem& problem, const TaskControl& control);

} // namespace epiphase
