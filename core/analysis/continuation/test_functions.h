#pragma once

#include "core/analysis/equilibria/classification.h"
#include "core/base/linear_algebra.h"

namespace epiphase {

// Test functions for detecting bifurcations along a branch (Kuznetsov 2004). The eigenvalues are in order of
// decreasing real part.

/// The test function for folds and branch points. It has the sign of the determinant.
double signedSmallestFactor(const std::vector<Complex>& factors);
/// Changes sign where two eigenvalues sum to zero: at a Hopf point or a neutral saddle.
double hopfTest(const std::vector<Complex>& eigenvalues);
/// The magnitude below which an eigenvalue is rounding error.
double noiseIn(const std::vector<Complex>& eigenvalues);
Stability stabilityOf(const std::vector<Complex>& eigenvalues);
int unstableCount(const std::vector<Complex>& eigenvalues);
double distanceToAxis(const std::vector<Complex>& eigenvalues);

} // namespace epiphase
