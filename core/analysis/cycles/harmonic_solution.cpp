#include "core/analysis/cycles/harmonic_solution.h"

#include "core/solve/integrate.h"

namespace epiphase {
namespace {

/// Where one season takes the free variables, and its slopes, in units of their sizes.
struct SeasonStep {
    Vector change;
    Matrix slopes;
};

std::optional<SeasonStep> seasonStepFrom(const System& system, const Vector& state, const Vector& sizes,
                                         Range season, const std::stop_token& stop) {
    constexpr double shift = 1e-4;
    const std::vector<int>& free = system.freeVariables();
    const auto count = std::ssize(free);
    std::vector<OrbitRequest> requests{{toValues(state), season.low, season.high}};
    for (int k = 0; k < count; ++k)
        requests.push_back(
            {toValues(state + shift * sizes[k] * system.lift().col(k)), season.low, season.high});
    const std::vector<Trajectory> orbits = integrate(
        system.model().dynamics.ode, system.parameters(), requests,
        {.tolerance = 1e-7, .keepSteps = false, .maxSteps = 10'000, .firstStepShare = 1e-3, .stop = stop});
    if (std::ranges::any_of(orbits, &Trajectory::failed))
        return std::nullopt;
    const auto endOf = [&](int orbit) -> Vector {
        return toVector(orbits[orbit].endState())(free).cwiseQuotient(sizes);
    };
    SeasonStep step{endOf(0) - state(free).cwiseQuotient(sizes), Matrix(count, count)};
    for (int k = 0; k < count; ++k)
        step.slopes.col(k) = (endOf(k + 1) - endOf(0)) / shift;
    return step;
}

bool attracts(const Matrix& slopes) {
    return slopes.allFinite() &&
           std::ranges::all_of(eigenvaluesOf(slopes), [](Complex value) { return std::abs(value) < 1; });
}

} // namespace

/// Newton's method on the map of one season. It closes in this fast only where that map is nearly linear.
std::optional<Vector> harmonicSolutionNear(System& system, Vector state, Range season,
                                           const std::stop_token& stop) {
    constexpr double closeEnough = 1e-4;
    constexpr double minGain = 5;
    const std::vector<int>& free = system.freeVariables();
    const Vector sizes = (state.cwiseAbs() + sliver * system.scale())(free);
    for (double allowed = 1; !free.empty() && system.admits(state = system.ontoLevelSet(state));) {
        if (allowed < closeEnough)
            return state;
        const auto step = seasonStepFrom(system, state, sizes, season, stop);
        if (!step || !attracts(step->slopes))
            break;
        const Vector move = solve(Matrix::Identity(sizes.size(), sizes.size()) - step->slopes, step->change);
        const double length = move.cwiseAbs().maxCoeff();
        if (!(length < allowed))
            break;
        state(free) += move.cwiseProduct(sizes);
        allowed = length / minGain;
    }
    return std::nullopt;
}

} // namespace epiphase
