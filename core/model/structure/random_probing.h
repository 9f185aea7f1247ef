#pragma once

#include "core/model/model.h"

// Properties that hold for all parameter values. They are found by evaluating the field at seeded random
// points, where an identity that holds by chance has probability zero.
namespace epiphase {

/// For a model that is too large for exact algebra.
std::vector<ConservationLaw> probeConservationLaws(const Model& model);
std::vector<VariableSet> findInvariantFaces(const Model& model);
/// Whether no variable can pass below zero while all are non-negative.
bool keepsSigns(const Model& model);

} // namespace epiphase
