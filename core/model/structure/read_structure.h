#pragma once

#include "core/model/model.h"

namespace epiphase {

/// Finds the conservation laws, the flows and the epidemiological structure that follows from them. It may
/// enlarge the infected set, add notices to the model, and remove terms that cancel from the rates.
/// `newInfections` holds the new-infection terms that the model states, by variable.
void readStructure(Model& model, const std::map<int, NodeId>& newInfections);

} // namespace epiphase
