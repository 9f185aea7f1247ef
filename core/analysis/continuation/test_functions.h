#pragma once

#include "core/analysis/equilibria/classification.h"
#include "core/analysis/equilibria/stability_boundary.h"

// Test functions for detecting bifurcations along a branch (Kuznetsov 2004). The least stable eigenvalue
// comes first.
namespace epiphase {

/// Changes sign at a fold or a branch point, where a real eigenvalue passes 0, or for a map 1.
double foldTest(TimeKind time, const std::vector<Complex>& eigenvalues);
/// Changes sign where two eigenvalues sum to 0, or for a map have the product 1: at a Hopf or Neimark–Sacker
/// point, or at a neutral saddle. For a delay equation or a large system, only the leading eigenvalue counts.
double hopfTest(TimeKind time, const std::vector<Complex>& eigenvalues);
/// Changes sign where an eigenvalue of a map passes −1.
double periodDoublingTest(TimeKind time, const std::vector<Complex>& eigenvalues);

/// The magnitude below which an eigenvalue is rounding error.
double noiseIn(const std::vector<Complex>& eigenvalues);
Stability stabilityOf(TimeKind time, const std::vector<Complex>& eigenvalues);
int unstableCount(TimeKind time, const std::vector<Complex>& eigenvalues);
double distanceToBoundary(TimeKind time, const std::vector<Complex>& eigenvalues);

} // namespace epiphase
