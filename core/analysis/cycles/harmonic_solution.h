#pragma once

#include "core/analysis/equilibria/system.h"

#include <stop_token>

namespace epiphase {

/// The start of a stable solution that repeats every season, if the state is so near to one that it is sure
/// to be drawn in, however slowly.
std::optional<Vector> harmonicSolutionNear(System& system, Vector state, Range season,
                                           const std::stop_token& stop);

} // namespace epiphase
