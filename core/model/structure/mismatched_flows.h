#pragma once

#include "core/model/structure/flow_matching.h"

namespace epiphase {

/// Points out a loss and a gain that would be one flow but for one variable, which is usually a slip.
std::vector<Diagnostic> findMismatchedFlows(const Model& model, const std::vector<ReadFlow>& flows);

} // namespace epiphase
