#pragma once

#include "core/analysis/continuation/continuation.h"

namespace epiphase {

/// One path for each eigenvalue along the part of a branch that is in the region. Successive eigenvalues are
/// matched greedily by distance.
std::vector<std::vector<Complex>> eigenvalueLoci(const Model& model, const Diagram& diagram);

} // namespace epiphase
