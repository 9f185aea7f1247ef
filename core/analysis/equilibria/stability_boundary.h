#pragma once

#include "core/base/linear_algebra.h"
#include "core/model/time_kind.h"

// A mode is stable left of the imaginary axis, or for a map inside the unit circle.
namespace epiphase {

/// The eigenvalue of a mode that does not change: 0, or for a map 1.
Complex stationaryEigenvalue(TimeKind time);
/// How far the eigenvalue lies on the unstable side of the boundary.
double beyondBoundary(TimeKind time, Complex eigenvalue);
Complex nearestOnBoundary(TimeKind time, Complex eigenvalue);
/// The λ for which the mode goes as exp(λ t). For a map it is the eigenvalue's logarithm.
Complex exponentOf(TimeKind time, Complex eigenvalue);
/// The least stable come first, and the upper one of a complex pair before the lower.
void sortByGrowth(TimeKind time, std::vector<Complex>& eigenvalues);

} // namespace epiphase
