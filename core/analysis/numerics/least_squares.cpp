#include "core/analysis/numerics/least_squares.h"

#include <unsupported/Eigen/NonLinearOptimization>

namespace epiphase {
namespace {

/// Adapts the problem to Eigen's interface, in which a negative return value ends the search. The unknowns
/// are offsets from the initial guess.
struct LeastSquaresFunctor {
    const LeastSquaresProblem& problem;
    const Vector& initialGuess;

    [[nodiscard]] int values() const { return problem.count; }

    int operator()(const Vector& offset, Vector& residuals) const {
        constexpr double failurePenalty = 1e100;
        const std::optional<Vector> found = problem.residuals(initialGuess + offset);
        residuals = found && found->allFinite() ? *found : Vector::Constant(problem.count, failurePenalty);
        return problem.stop.stop_requested() ? -1 : 0;
    }

    int df(const Vector& offset, Matrix& jacobian) const {
        const std::optional<Matrix> found = problem.jacobian(initialGuess + offset);
        if (!found || !found->allFinite())
            return -1;
        jacobian = *found;
        return 0;
    }
};

} // namespace

Vector minimiseSquares(const LeastSquaresProblem& problem, const Vector& initialGuess) {
    LeastSquaresFunctor functor{problem, initialGuess};
    Eigen::LevenbergMarquardt<LeastSquaresFunctor> solver(functor);
    solver.parameters.factor = 1;
    solver.parameters.ftol = problem.tolerance;
    solver.parameters.xtol = problem.tolerance;
    solver.parameters.maxfev = problem.maxEvaluations;
    // Scaling by the Jacobian's columns would allow huge steps in a weakly determined unknown.
    solver.useExternalScaling = true;
    solver.diag = Vector::Ones(initialGuess.size());
    Vector offset = Vector::Zero(initialGuess.size());
    solver.minimize(offset);
    return initialGuess + offset;
}

} // namespace epiphase
