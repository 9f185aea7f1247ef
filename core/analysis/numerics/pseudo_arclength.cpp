#include "core/analysis/numerics/pseudo_arclength.h"

namespace epiphase {

std::optional<CurvePoint> PseudoArclength::correct(Vector guess, const Vector& direction) {
    Vector residual;
    Matrix jacobian;
    double previous = std::numeric_limits<double>::infinity();
    for (int iteration = 0; iteration < corrector_.maxIterations; ++iteration) {
        evaluate(guess, residual, jacobian);
        if (!residual.allFinite() || !jacobian.allFinite())
            break;
        const Eigen::Index rows = residual.size();
        Matrix bordered(rows + 1, guess.size());
        bordered << jacobian, direction.transpose();
        Vector rightHandSide = Vector::Zero(rows + 1);
        rightHandSide.head(rows) = -residual;
        const Vector step = solve(bordered, rightHandSide);
        const double length = step.cwiseAbs().maxCoeff() / std::max(1.0, guess.cwiseAbs().maxCoeff());
        // Near a branch point, rounding error stalls the convergence early.
        const bool stalled = length > corrector_.stalledRatio * previous;
        if (length < corrector_.tolerance || (stalled && length < corrector_.stalledTolerance())) {
            // A least-squares step also vanishes where there is no solution, so check the residual.
            const double allowance =
                corrector_.residualTolerance() * std::max(1.0, guess.cwiseAbs().maxCoeff());
            if (rows > 0 && residual.cwiseAbs().maxCoeff() > allowance * jacobian.cwiseAbs().maxCoeff())
                break;
            const Vector tangent = solve(bordered, Vector::Unit(rows + 1, rows));
            return CurvePoint{guess + step, tangent.norm() > 0 ? tangent.normalized() : direction};
        }
        if (stalled && iteration > 1)
            break;
        guess += step;
        previous = length;
    }
    return std::nullopt;
}

PseudoArclength::StepQuality PseudoArclength::judge(const CurvePoint& from, const CurvePoint& to,
                                                    double length) {
    const double turn =
        std::max((to.tangent - from.tangent).norm(), ((to.at - from.at) / length - from.tangent).norm());
    if (turn < corrector_.maxTurn / 2)
        return StepQuality::Easy;
    return turn < corrector_.maxTurn ? StepQuality::Acceptable : StepQuality::Rejected;
}

bool PseudoArclength::passesSeed(const Step& step) {
    constexpr int minSteps = 8;
    constexpr double maxDetour = 1.01;
    const double viaSeed = (step.seed.at - step.from.at).norm() + (step.seed.at - step.to.at).norm();
    return step.number > minSteps && viaSeed < maxDetour * (step.to.at - step.from.at).norm();
}

} // namespace epiphase
