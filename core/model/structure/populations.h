#pragma once

#include "core/model/structure/flow_matching.h"

namespace epiphase {

/// Fills in the populations, their sizes, and the role of each compartment. New infections must be marked.
void findPopulations(Model& model, ExactAlgebra& algebra, const std::vector<AnalysedFlow>& flows);

} // namespace epiphase
