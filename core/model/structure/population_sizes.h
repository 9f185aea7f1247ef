#pragma once

#include "core/model/structure/flow_matching.h"

namespace epiphase {

/// Finds each population's size in the equations, by heuristics of our own: N in β S I/N or in μ N − μ S, or
/// the 1 of 1 − I.
void findPopulationSizes(Model& model, const std::vector<AnalysedFlow>& flows);

/// Finds the implicit compartments, such as R = 1 − S − I. `quantities` holds the formulas of the variables
/// and then of the derived quantities.
std::vector<Remainder> findRemainders(Model& model, std::span<const NodeId> quantities);

} // namespace epiphase
