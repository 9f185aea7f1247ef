#pragma once

#include "core/analysis/fitting/fisher_information.h"
#include "core/data/fit.h"

namespace epiphase {

/// Practical identifiability analysis. Fills in the groups of estimates that are non-identifiable or weakly
/// identifiable. A group is non-identifiable if it shares a null direction of the Fisher information matrix,
/// or shares a nearly null direction and has wide profile likelihood intervals. The thresholds are heuristics
/// of our own.
void findNonIdentifiable(const FisherInformation& information, Fit& fit);

} // namespace epiphase
