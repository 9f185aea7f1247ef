#pragma once

#include "core/analysis/cycles/cycles.h"

namespace epiphase {

/// The points of a map's orbit from a state, with the state itself first.
std::vector<Vector> pointsOfCycle(System& system, const Vector& state, int period);
/// The least divisor of the period after which the points repeat to within that distance.
int leastPeriodOf(const System& system, const std::vector<Vector>& points, double tolerance);
/// The stable cycle, of a period from 2 to `maxPeriod`, that the orbit from a state approaches.
std::optional<Cycle> attractingCycleFrom(System& system, Vector state, int maxPeriod);
/// Finds a map's cycles by Newton's method on its iterates: stable ones from the ends of several orbits, and
/// those of period 2 to 4 from a Halton sequence. The search may miss a cycle.
Cycles findMapCycles(const InitialValueProblem& problem, const TaskControl& control);

} // namespace epiphase
