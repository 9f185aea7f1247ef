#pragma once

#include "core/model/model.h"

// Properties that hold for all parameter values, found by randomised identity testing (as in Schwartz 1980).
// The vector field is evaluated at pseudo-random points with a fixed seed, where a false identity holds with
// probability zero.
namespace epiphase {

/// Finds the linear conservation laws as the null space of a matrix of samples of the vector field. It serves
/// models that are too large for exact algebra.
std::vector<ConservationLaw> probeConservationLaws(const Model& model);
/// The sets of variables that stay zero if they are all zero, largest first.
std::vector<VariableSet> findInvariantFaces(const Model& model);
/// Whether the non-negative orthant is forward invariant, judged at random points of its boundary and at the
/// default parameter values.
bool preservesPositivity(const Model& model);

} // namespace epiphase
