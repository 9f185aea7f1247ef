#pragma once

#include "core/base/linear_algebra.h"

#include <functional>
#include <stop_token>

namespace epiphase {

/// A smooth function on the unit cube.
struct BoundedProblem {
    /// Gives the value, which may be infinite.
    std::function<double(const Vector& point)> value{};
    /// At the point whose value was found last.
    std::function<Vector()> gradient{};
    /// The search ends when no point of the cube lowers the linearised function by more than this.
    double tolerance = 0;
    double relativeTolerance = 0; ///< Or by more than this share of the decrease so far.
    int maxIterations = 0;
    std::stop_token stop{};
};

/// A local minimum by the projected BFGS–Armijo method with limited memory (Kelley 1999, chapter 5). One step
/// can put any number of components on their bounds.
Vector minimiseInUnitCube(const BoundedProblem& problem, Vector point);

} // namespace epiphase
