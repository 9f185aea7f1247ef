#pragma once

#include "core/analysis/equilibria/equilibria.h"

namespace epiphase {

/// Gives each equilibrium the number of the earlier one that it continues, by greedy nearest-neighbour
/// matching within each invariant face. A new one gets the smallest unused number. This is needed because the
/// order of the list can change at any step of a drag.
void keepNumbers(std::vector<Equilibrium>& equilibria, const std::vector<Equilibrium>& earlier,
                 const System& system);

} // namespace epiphase
