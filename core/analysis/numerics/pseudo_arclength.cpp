#include "core/analysis/numerics/pseudo_arclength.h"

namespace epiphase {

std::optional<PseudoArclength::Point> PseudoArclength::correct(Vector guess, const Vector& direction) const {
    constexpr int maxIterations = 14;
    Vector residual;
    Matrix jacobian;
    double previous = std::numeric_limits<double>::infinity();
    for (int iteration = 0; iteration < maxIterations; ++iteration) {
        if (!equations_(guess, residual, jacobian) || !residual.allFinite() || !jacobian.allFinite())
            break;
        const Eigen::Index rows = residual.size();
        Matrix bordered(rows + 1, guess.size());
        bordered << jacobian, direction.transpose();
        Vector target = Vector::Zero(rows + 1);
        target.head(rows) = -residual;
        const Vector step = solve(bordered, target);
        const double length = step.cwiseAbs().maxCoeff() / std::max(1.0, guess.cwiseAbs().maxCoeff());
        // Beside a branch point rounding ends the convergence early.
        const bool stalled = length > 0.9 * previous;
        if (length < tolerance_ || (stalled && length < 1e3 * tolerance_)) {
            // Least squares also comes to rest where there is no solution.
            const double allowance = 1e5 * tolerance_ * std::max(1.0, guess.cwiseAbs().maxCoeff());
            if (rows > 0 && residual.cwiseAbs().maxCoeff() > allowance * jacobian.cwiseAbs().maxCoeff())
                break;
            const Vector tangent = solve(bordered, Vector::Unit(rows + 1, rows));
            return Point{guess + step, tangent.norm() > 0 ? tangent.normalized() : direction};
        }
        if (stalled && iteration > 1)
            break;
        guess += step;
        previous = length;
    }
    return std::nullopt;
}

std::optional<PseudoArclength::Point> PseudoArclength::advance(const Point& from, double& step) const {
    constexpr double sharpestTurn = 0.12;
    for (; step > 100 * tolerance_; step /= 2) {
        const auto next = ahead(from, step);
        if (!next)
            continue;
        const double turn = std::max((next->tangent - from.tangent).norm(),
                                     ((next->at - from.at) / step - from.tangent).norm());
        if (turn < sharpestTurn) {
            step *= turn < sharpestTurn / 2 ? 1.6 : 1;
            return next;
        }
    }
    return std::nullopt;
}

} // namespace epiphase
