#include "core/analysis/cycles/shooting.h"

#include "core/analysis/numerics/bracketing.h"
#include "core/language/expression/calculus.h"

namespace epiphase {
namespace {

struct ShootingOptions {
    /// Converged when the Newton step, or the closing error relative to the distance travelled, is below
    /// this.
    double tolerance = 1e-9;
    int maxIterations = 20;
    /// A longer Newton step is damped to this length.
    double maxStep = 0.2;
    /// Newton's method can also stall on an orbit that does not close. A larger relative closing error is
    /// rejected.
    double maxClosingError = 1e-6;
    /// A distance below this, in units of the scale, is integration error.
    double integrationError = 1e-8;
    /// An orbit with a smaller amplitude, in units of the scale, is an equilibrium.
    double minAmplitude = 1e-7;
    /// A cycle is rejected if its trivial multiplier is further than this from 1.
    double maxMultiplierError = 1e-2;
    /// A second multiplier this near to 1 indicates a family of cycles.
    double familyTolerance = 1e-7;
};
constexpr ShootingOptions shootingOptions;

/// The model with its variational equation: x, then y with y' = J·y. Each orbit gives one column of the
/// flow's Jacobian.
OdeSystem variationalSystem(const Model& model) {
    const int n = model.size();
    Graph graph = model.graph;
    std::vector<NodeId> rates = model.dynamics.rates;
    const std::vector<NodeId> jacobian = jacobianOf(graph, model.dynamics.rates, n);
    for (int i = 0; i < n; ++i) {
        NodeId rate = graph.constant(0);
        for (int j = 0; j < n; ++j)
            rate = graph.add(rate, graph.multiply(jacobian[i + j * n], graph.variable(n + j)));
        rates.push_back(rate);
    }
    constexpr int maxSizeWithJacobian = 4;
    OdeSystem ode(graph, rates, n <= maxSizeWithJacobian);
    ode.populations = model.dynamics.ode.populations;
    return ode;
}

} // namespace

Shooter::Shooter(const Model& model, std::stop_token stop)
    : variational_(variationalSystem(model)), solverOptions_{.tolerance = cycleTolerance,
                                                             .keepSteps = false,
                                                             .maxSteps = 60'000,
                                                             .stop = std::move(stop)} {}

std::optional<Shooter::Shot> Shooter::shoot(const System& system, const Vector& start, double time) const {
    const int n = system.size();
    std::vector<OrbitRequest> requests(n, {toValues(start), 0, time});
    for (int column = 0; column < std::ssize(requests); ++column) {
        requests[column].state.resize(2 * start.size());
        requests[column].state[n + column] = 1;
    }
    Matrix columns = Matrix::Zero(n, n);
    const std::vector<Trajectory> orbits =
        integrate(variational_, system.parameters(), requests, solverOptions_);
    for (int column = 0; column < std::ssize(orbits); ++column) {
        if (orbits[column].failed())
            return std::nullopt;
        columns.col(column) = toVector(orbits[column].endState()).segment(n, n);
    }
    return Shot{toVector(orbits.front().endState()).head(n), columns};
}

std::optional<Cycle> Shooter::refine(System& system, Vector start, double time) const {
    const std::vector<int>& free = system.freeVariables();
    const Eigen::Index m = std::ssize(free);
    const Vector scale = system.scale()(free);
    double previous = infinity;
    for (int iteration = 0; iteration < shootingOptions.maxIterations; ++iteration) {
        const auto shot = shoot(system, start, time);
        if (!shot)
            break;
        const Vector velocity = system.field(start)(free);
        Matrix jacobian = Matrix::Zero(m + 1, m + 1);
        jacobian << (system.reduced(shot->byInitialState) - Matrix::Identity(m, m)) * scale.asDiagonal(),
            time * system.field(shot->end)(free), velocity.cwiseQuotient(scale).transpose(), 0;
        Vector residual = Vector::Zero(m + 1);
        residual.head(m) = (start - shot->end)(free);
        const double closingError = residual.head(m).cwiseQuotient(scale).norm();
        const double pathLength = std::abs(time) * velocity.cwiseQuotient(scale).norm();
        const Vector step = solve(jacobian, residual);
        const double length = step.cwiseAbs().maxCoeff();
        if (length < shootingOptions.tolerance || (closingError < shootingOptions.tolerance * pathLength &&
                                                   (iteration == 0 || length > previous / 2)))
            return closingError < shootingOptions.maxClosingError * pathLength ? describe(system, start, time)
                                                                               : std::nullopt;
        if (pathLength < shootingOptions.integrationError || !std::isfinite(length))
            break;
        const double damping = std::min(1.0, shootingOptions.maxStep / length);
        start += damping * system.lift().lazyProduct(step.head(m).cwiseProduct(scale));
        time *= 1 + damping * step[m];
        previous = length;
    }
    return std::nullopt;
}

std::optional<Cycle> Shooter::describe(System& system, const Vector& start, double time) const {
    const auto shot = shoot(system, start, time);
    if (!shot)
        return std::nullopt;
    SolverOptions dense = solverOptions_;
    dense.keepSteps = true;
    Cycle cycle{.period = std::abs(time),
                .multipliers = eigenvaluesOf(system.reduced(shot->byInitialState)),
                .state = start,
                .orbit = integrate(system.model().dynamics.ode, system.parameters(),
                                   OrbitRequest{toValues(start), 0, time}, dense),
                .shotBackward = time < 0};
    cycle.range = rangeOf(cycle.orbit);
    if (!isProperCycle(system, cycle))
        return std::nullopt;

    std::vector<Complex>& multipliers = cycle.multipliers;
    for (Complex& multiplier : multipliers)
        multiplier = time < 0 ? 1.0 / multiplier : multiplier;
    std::ranges::sort(multipliers, {}, [](Complex multiplier) { return std::abs(multiplier - 1.0); });
    if (multipliers.size() < 2 || std::abs(multipliers[0] - 1.0) > shootingOptions.maxMultiplierError)
        return std::nullopt;
    // Two multipliers at 1 form a Jordan block and split by the square root of the error, but their product
    // stays accurate.
    cycle.inFamily = std::abs(multipliers[0] * multipliers[1] - 1.0) < shootingOptions.familyTolerance;
    std::sort(multipliers.begin() + 1, multipliers.end(),
              [](Complex a, Complex b) { return std::abs(a) > std::abs(b); });
    if (!cycle.inFamily)
        cycle.stability =
            std::abs(multipliers[0] * multipliers[1]) < 1 ? Stability::Stable : Stability::Unstable;
    return cycle;
}

bool isProperCycle(System& system, const Cycle& cycle) {
    for (int knot = 0; knot <= cycle.orbit.steps(); ++knot)
        if (!system.region().contains(cycle.orbit.state(knot), shootingOptions.integrationError))
            return false;
    return std::ranges::any_of(system.freeVariables(), [&](int i) {
        return cycle.range[i].width() >= shootingOptions.minAmplitude * system.scale()[i];
    });
}

std::vector<Range> rangeOf(const Trajectory& orbit) {
    std::vector<Range> ranges(orbit.size(), Range::nothing());
    Values state(orbit.size());
    for (int i = 0; i < orbit.size(); ++i) {
        for (const double sign : {-1.0, 1.0}) {
            int best = 0;
            for (int knot = 0; knot <= orbit.steps(); ++knot)
                best = sign * orbit.state(knot)[i] > sign * orbit.state(best)[i] ? knot : best;
            ranges[i].include(orbit.state(best)[i]);
            // On a closed orbit the first step and the last are neighbours.
            for (const int step : {0, best - 1, best, orbit.steps() - 1}) {
                const auto height = [&](double fraction) {
                    orbit.stateWithin(step, fraction, state.data());
                    return sign * state[i];
                };
                if (step >= 0 && step < orbit.steps())
                    ranges[i].include(sign * height(argumentOfMaximum(height, 0, 1)));
            }
        }
    }
    return ranges;
}

} // namespace epiphase
