#pragma once

#include "core/analysis/equilibria/classification.h"
#include "core/base/linear_algebra.h"

namespace epiphase {

// Functions of the eigenvalues along a branch, in order of falling real part.

/// Changes sign where a real eigenvalue does.
double signedSmallestFactor(const std::vector<Complex>& factors);
/// Changes sign where two eigenvalues add up to zero.
double hopfTest(const std::vector<Complex>& eigenvalues);
/// What rounding can make of a zero.
double noiseIn(const std::vector<Complex>& eigenvalues);
Stability stabilityOf(const std::vector<Complex>& eigenvalues);
int unstableCount(const std::vector<Complex>& eigenvalues);
double distanceToAxis(const std::vector<Complex>& eigenvalues);

} // namespace epiphase
