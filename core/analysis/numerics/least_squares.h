#pragma once

#include "core/base/linear_algebra.h"

#include <functional>
#include <optional>
#include <stop_token>

namespace epiphase {

struct LeastSquaresProblem {
    /// Each gives nothing at a point where it cannot be computed.
    std::function<std::optional<Vector>(const Vector&)> residuals{};
    std::function<std::optional<Matrix>(const Vector&)> jacobian{};
    int count = 0;        ///< Of residuals; no fewer than the unknowns.
    double tolerance = 0; ///< It ends once a step lowers the sum by less than this share.
    int maxEvaluations = 0;
    std::stop_token stop{};
};

/// The nearest minimum of the sum of squares, by Eigen's Levenberg–Marquardt. Each unknown should change by
/// about 1 to matter, and the first step is no longer than that.
Vector minimiseSquares(const LeastSquaresProblem& problem, const Vector& start);

} // namespace epiphase
