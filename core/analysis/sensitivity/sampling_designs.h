#pragma once

#include "core/base/linear_algebra.h"

namespace epiphase {

// Points in the unit cube, one in each column. They depend on the seed alone, on every platform.

/// A Latin hypercube (McKay, Beckman and Conover 1979): in each dimension, one point in each of `count` equal
/// strata.
Matrix latinHypercube(int dimension, int count, int seed);
/// Sobol's low-discrepancy sequence (Sobol 1967), with a random digital shift.
Matrix sobolPoints(int dimension, int count, int seed);

} // namespace epiphase
