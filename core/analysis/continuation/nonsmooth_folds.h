#pragma once

#include "core/analysis/continuation/continuation.h"

namespace epiphase {

/// Finds the folds at a corner of the vector field, such as that of min(k I, c) (di Bernardo and others
/// 2008). No eigenvalue passes through zero there, and continuation cannot turn the corner, so two branches
/// end at one point.
std::vector<Bifurcation> findNonsmoothFolds(const Model& model, const Diagram& diagram);

} // namespace epiphase
