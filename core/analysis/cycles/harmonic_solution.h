#pragma once

#include "core/analysis/equilibria/system.h"

#include <stop_token>

namespace epiphase {

/// The initial state of a stable harmonic solution, one with the period of the forcing, if the state is near
/// enough to be attracted to it, however slowly.
std::optional<Vector> harmonicSolutionNear(System& system, Vector state, Range period,
                                           const std::stop_token& stop);

} // namespace epiphase
