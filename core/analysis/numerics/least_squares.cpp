#include "core/analysis/numerics/least_squares.h"

#include <unsupported/Eigen/NonLinearOptimization>

namespace epiphase {
namespace {

/// In the form that Eigen asks for, where a negative answer ends the search. The unknowns count from the
/// start.
struct Functor {
    const LeastSquaresProblem& problem;
    const Vector& start;

    [[nodiscard]] int values() const { return problem.count; }

    int operator()(const Vector& offset, Vector& residuals) const {
        constexpr double worseThanAny = 1e100;
        const std::optional<Vector> found = problem.residuals(start + offset);
        residuals = found && found->allFinite() ? *found : Vector::Constant(problem.count, worseThanAny);
        return problem.stop.stop_requested() ? -1 : 0;
    }

    int df(const Vector& offset, Matrix& jacobian) const {
        const std::optional<Matrix> found = problem.jacobian(start + offset);
        if (!found || !found->allFinite())
            return -1;
        jacobian = *found;
        return 0;
    }
};

} // namespace

Vector minimiseSquares(const LeastSquaresProblem& problem, const Vector& start) {
    Functor functor{problem, start};
    Eigen::LevenbergMarquardt<Functor> search(functor);
    search.parameters.factor = 1;
    search.parameters.ftol = problem.tolerance;
    search.parameters.xtol = problem.tolerance;
    search.parameters.maxfev = problem.maxEvaluations;
    // Scaling by the Jacobian would send an unknown that matters little far away in one step.
    search.useExternalScaling = true;
    search.diag = Vector::Ones(start.size());
    Vector offset = Vector::Zero(start.size());
    search.minimize(offset);
    return start + offset;
}

} // namespace epiphase
