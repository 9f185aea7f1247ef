#pragma once

#include "core/model/structure/flow_matching.h"

namespace epiphase {

/// Marks the flows that are new infections, and compiles them for the matrix F of the next-generation method
/// (van den Driessche and Watmough 2002). `stated` gives the model's own new-infection terms, by variable. If
/// it is empty, a heuristic of our own chooses them.
InfectionTerms findNewInfections(Model& model, ExactAlgebra& algebra, std::vector<AnalysedFlow>& flows,
                                 const std::map<int, NodeId>& stated);

} // namespace epiphase
