#pragma once

#include "core/model/structure/flow_matching.h"

namespace epiphase {

/// Warns of a loss and a gain that differ in just one variable, which is usually a mistyped flow.
std::vector<Diagnostic> findMismatchedFlows(const Model& model, const std::vector<AnalysedFlow>& flows);

} // namespace epiphase
