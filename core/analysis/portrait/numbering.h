#pragma once

#include "core/analysis/equilibria/equilibria.h"

namespace epiphase {

/// Gives each equilibrium the number of the earlier one that it continues, and a new one the least number
/// left. Their order in the list can change with any step of a drag.
void keepNumbers(std::vector<Equilibrium>& equilibria, const std::vector<Equilibrium>& earlier,
                 const System& system);

} // namespace epiphase
