#pragma once

#include "core/language/notation/declarations.h"
#include "core/model/structure/flow_list.h"

namespace epiphase {

/// Merges the arcs of all groups into those of one copy, whose ends are the first entries and whose formulas
/// are sums over the groups. An arc between two entries of one name is left out. `indexedCopy` may be null.
std::vector<Arc> oneCopyOf(Model& model, const std::vector<Arc>& arcs, const Declarations* indexedCopy);
/// The name with the letter i for its index, if it has one.
std::string nameInCopy(const Model& model, int quantity);

} // namespace epiphase
