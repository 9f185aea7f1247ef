#include "core/analysis/cycles/harmonic_solution.h"

#include "core/solve/integrate.h"

namespace epiphase {
namespace {

struct HarmonicOptions {
    /// The relative step for the map's Jacobian.
    double differenceStep = 1e-4;
    /// Converged when the bound on the next relative Newton step is below this.
    double tolerance = 1e-4;
    /// Each Newton step must be shorter than the last by this factor.
    double minContraction = 5;
    /// This fraction of the scale is added to each variable's size.
    double minRelativeSize = 1e-9;
};
constexpr HarmonicOptions harmonicOptions;

/// The displacement of the free variables under the stroboscopic map, and the map's Jacobian by forward
/// differences, both in units of the variables' sizes.
struct StroboscopicStep {
    Vector change;
    Matrix jacobian;
};

std::optional<StroboscopicStep> stroboscopicStepFrom(const System& system, const Vector& state,
                                                     const Vector& sizes, Range period,
                                                     const std::stop_token& stop) {
    const std::vector<int>& free = system.freeVariables();
    const auto count = std::ssize(free);
    std::vector<OrbitRequest> requests{{toValues(state), period.low, period.high}};
    for (int k = 0; k < count; ++k)
        requests.push_back(
            {toValues(state + harmonicOptions.differenceStep * sizes[k] * system.lift().col(k)), period.low,
             period.high});
    const std::vector<Trajectory> orbits = integrate(
        system.model().dynamics.ode, system.parameters(), requests,
        {.tolerance = 1e-7, .keepSteps = false, .maxSteps = 10'000, .firstStepShare = 1e-3, .stop = stop});
    if (std::ranges::any_of(orbits, &Trajectory::failed))
        return std::nullopt;
    const auto endOf = [&](int orbit) -> Vector {
        return toVector(orbits[orbit].endState())(free).cwiseQuotient(sizes);
    };
    StroboscopicStep step{endOf(0) - state(free).cwiseQuotient(sizes), Matrix(count, count)};
    for (int k = 0; k < count; ++k)
        step.jacobian.col(k) = (endOf(k + 1) - endOf(0)) / harmonicOptions.differenceStep;
    return step;
}

bool isContracting(const Matrix& jacobian) {
    return jacobian.allFinite() &&
           std::ranges::all_of(eigenvaluesOf(jacobian), [](Complex value) { return std::abs(value) < 1; });
}

} // namespace

/// Newton's method for a fixed point of the stroboscopic map. Requiring fast contraction is a heuristic of
/// our own for the map being nearly linear between the state and the fixed point.
std::optional<Vector> harmonicSolutionNear(System& system, Vector state, Range period,
                                           const std::stop_token& stop) {
    const std::vector<int>& free = system.freeVariables();
    const Vector sizes = (state.cwiseAbs() + harmonicOptions.minRelativeSize * system.scale())(free);
    for (double allowed = 1; !free.empty() && system.admits(state = system.ontoLevelSet(state));) {
        if (allowed < harmonicOptions.tolerance)
            return state;
        const auto step = stroboscopicStepFrom(system, state, sizes, period, stop);
        if (!step || !isContracting(step->jacobian))
            break;
        const Vector correction =
            solve(Matrix::Identity(sizes.size(), sizes.size()) - step->jacobian, step->change);
        const double length = correction.cwiseAbs().maxCoeff();
        if (!(length < allowed))
            break;
        state(free) += correction.cwiseProduct(sizes);
        allowed = length / harmonicOptions.minContraction;
    }
    return std::nullopt;
}

} // namespace epiphase
