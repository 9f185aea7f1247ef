#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/solve/forcing_period.h"

namespace epiphase {

/// Keeps those equilibria of the frozen field that are equilibria throughout the forcing period. Where the
/// Jacobian varies in time, stability is decided by the Floquet multipliers (Floquet 1883).
void classifyByFloquetMultipliers(System& system, const ForcingPeriod& forcing, Equilibria& equilibria);

} // namespace epiphase
