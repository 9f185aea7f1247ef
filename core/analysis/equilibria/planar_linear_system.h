#pragma once

#include "core/base/linear_algebra.h"
#include "core/model/model_setup.h"

namespace epiphase {

/// Points of the solution of x′ = J x through `start`, for a 2×2 matrix, in order of time. They come from the
/// closed form of exp(J t), and reach far enough into the past and the future to show where it goes.
std::vector<Vector> linearOrbitThrough(const Matrix& jacobian, const Vector& start);

/// Whether the model is linear and planar, with parameters to move its trace and determinant.
bool canSetTraceAndDeterminant(const Model& model);
/// The parameter values near the present ones at which the Jacobian has this trace and determinant, or comes
/// nearest to them. Each Gauss–Newton step is the shortest, in units of the sliders' ranges.
Values parametersWith(double trace, double determinant, const ModelSetup& setup);

} // namespace epiphase
