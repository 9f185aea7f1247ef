#pragma once

#include "core/model/structure/flow_matching.h"

namespace epiphase {

/// Whether the set is an invariant face for all parameter values: if its variables are all zero, they stay
/// zero.
bool staysZero(const Model& model, ExactAlgebra& algebra, VariableSet set);

/// Enlarges `stated` to the smallest set found that is an invariant face, apart from imported cases. Empty if
/// a constant force of infection would put the susceptibles in the set too.
std::optional<VariableSet> completeInfectedSet(const Model& model, ExactAlgebra& algebra,
                                               const std::vector<AnalysedFlow>& flows, VariableSet stated);

/// Detects the infected variables of a model that declares none, by a heuristic of our own. Empty if the
/// model does not look like an epidemic.
VariableSet detectInfectedSet(const Model& model, ExactAlgebra& algebra,
                              const std::vector<AnalysedFlow>& flows);

} // namespace epiphase
