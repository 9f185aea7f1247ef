#pragma once

#include "core/model/model.h"

#include <set>

namespace epiphase {

/// Finds the quantities and the parameters that are entries of one name. In a large model that was written
/// out without indices, names such as S1 and c1_2 count too.
void findIndexedNames(Model& model, const std::set<std::string>& indexedNames);
/// Adds a derived quantity for the total of each indexed compartment. `formulas` has one node for each
/// quantity.
void addTotals(Model& model, std::vector<NodeId>& formulas);
/// Joins the populations that are groups of one, and lists the hosts' groups. Default initial values must
/// have been chosen, as they fill each group by itself.
void joinGroups(Model& model);

} // namespace epiphase
