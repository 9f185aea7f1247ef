#pragma once

#include "core/base/linear_algebra.h"

namespace epiphase {

/// Makes the largest entry of each row 1, so that the units of the equations do not matter.
void scaleRows(Matrix& a, Vector& b);

/// For a few unknowns many times over, where Eigen's decompositions spend their time in setting up. It
/// overwrites `a`, and `b` with the solution. False if the matrix is nearly singular, which `solve` can
/// handle.
bool solveInPlace(Matrix& a, Vector& b);

} // namespace epiphase
