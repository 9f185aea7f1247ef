#pragma once

#include "core/base/linear_algebra.h"

#include <functional>
#include <optional>
#include <stop_token>

namespace epiphase {

struct LeastSquaresProblem {
    /// Both return nullopt at a point where they cannot be evaluated.
    std::function<std::optional<Vector>(const Vector&)> residuals{};
    std::function<std::optional<Matrix>(const Vector&)> jacobian{};
    int count = 0;        ///< The number of residuals, at least the number of unknowns.
    double tolerance = 0; ///< Converged when the relative change in the sum or in the unknowns is below this.
    int maxEvaluations = 0;
    std::stop_token stop{};
};

/// A local minimiser of the sum of squared residuals, by Eigen's Levenberg–Marquardt method (Moré 1978). The
/// unknowns should be scaled so that a change of 1 is significant; the first trust region has radius 1.
Vector minimiseSquares(const LeastSquaresProblem& problem, const Vector& initialGuess);

} // namespace epiphase
