#pragma once

#include "core/analysis/cycles/shooting.h"
#include "core/analysis/numerics/task_control.h"

namespace epiphase {

/// The solutions that repeat after one season or several, shortest first.
std::vector<Cycle> findSeasonalCycles(const InitialValueProblem& problem, const TaskControl& control);

} // namespace epiphase
