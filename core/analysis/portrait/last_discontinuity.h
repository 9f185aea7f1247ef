#pragma once

#include "core/analysis/equilibria/system.h"

namespace epiphase {

/// The time from the initial time to the last switch or scheduled event that a time span should show. An
/// event that recurs is followed until its last repetition is about to begin.
double timeToLastDiscontinuity(const System& system, int repetitions);

} // namespace epiphase
