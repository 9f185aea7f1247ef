#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/solve/forcing_period.h"

namespace epiphase {

/// Of the equilibria at one moment, keeps those that hold all through the season, and judges them by
/// Floquet's multipliers.
void classifyByFloquetMultipliers(System& system, const ForcingPeriod& season, Equilibria& equilibria);

} // namespace epiphase
