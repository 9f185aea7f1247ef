#include "core/analysis/cycles/poincare_map.h"

#include "core/analysis/numerics/bracketing.h"

namespace epiphase {
namespace {

struct PoincareMapOptions {
    /// Converged when one return moves the point by less than this, in units of each variable's range.
    double tolerance = 1e-7;
    int maxReturns = 20;
    /// For the Jacobian of the map, in the same units.
    double differenceStep = 1e-5;
    /// A longer step, in the same units, leads toward an equilibrium or another cycle.
    double maxStep = 0.3;
    /// Finite differences cannot tell a larger multiplier from the 1 of a family of cycles.
    double maxMultiplier = 0.99;
    /// A return must take between these multiples of the estimated period.
    Range returnTimes = {0.7, 1.3};
    /// The cycle is rejected unless some variable keeps this fraction of its first amplitude.
    double minKeptAmplitude = 0.9;
    /// This fraction of the scale is added to each variable's range.
    double minRelativeSize = 1e-9;
};
constexpr PoincareMapOptions poincareMapOptions;

/// The first-return map on the Poincaré section through a point, normal to the scaled flow there.
class PoincareMap {
public:
    PoincareMap(System& system, const Vector& through, double time, const std::stop_token& stop)
        : system_(system), through_(through),
          time_(time), solverOptions_{.tolerance = cycleTolerance, .maxSteps = 200'000, .stop = stop} {
        normal_ = Vector::Zero(system.size());
        normal_(system.freeVariables()) =
            system.field(through).cwiseQuotient(system.scale().cwiseAbs2())(system.freeVariables());
    }

    [[nodiscard]] Trajectory orbitFrom(const Vector& start, double time) const {
        return integrate(system_.model().dynamics.ode, system_.parameters(),
                         OrbitRequest{toValues(start), 0, time}, solverOptions_);
    }

    /// The crossing nearest to one period later.
    [[nodiscard]] std::optional<SectionCrossing> operator()(const Vector& start) const {
        const std::vector<SectionCrossing> crossings = poincareCrossings(
            orbitFrom(start, poincareMapOptions.returnTimes.high * time_), through_, normal_);
        const auto nearest = std::ranges::min_element(
            crossings, {}, [&](const SectionCrossing& each) { return std::abs(each.time - time_); });
        if (nearest == crossings.end() || nearest->time / time_ < poincareMapOptions.returnTimes.low)
            return std::nullopt;
        return *nearest;
    }

private:
    System& system_;
    Vector through_;
    Vector normal_;
    double time_;
    SolverOptions solverOptions_;
};

/// Liouville's formula, by Simpson's rule on each step.
double productOfMultipliers(System& system, const Trajectory& orbit) {
    Vector state(system.size());
    double integral = 0;
    for (int step = 0; step < orbit.steps(); ++step) {
        for (const auto& [fraction, weight] : {std::pair(0.0, 1.0), {0.5, 4.0}, {1.0, 1.0}}) {
            orbit.stateWithin(step, fraction, state.data());
            integral += weight / 6 * std::abs(orbit.time(step + 1) - orbit.time(step)) *
                        system.reduced(system.jacobian(state)).trace();
        }
    }
    return std::exp(integral);
}

/// The Jacobian of the Poincaré map by central differences, in units of `sizes`. Empty if a nearby orbit does
/// not return.
std::optional<Matrix> poincareJacobianAt(System& system, const PoincareMap& map, const Vector& state,
                                         const Vector& sizes) {
    const std::vector<int>& free = system.freeVariables();
    Matrix jacobian(free.size(), free.size());
    for (int k = 0; k < std::ssize(free); ++k) {
        const Vector shift = poincareMapOptions.differenceStep * sizes[free[k]] * system.lift().col(k);
        const auto ahead = map(state + shift);
        const auto behind = map(state - shift);
        if (!ahead || !behind)
            return std::nullopt;
        jacobian.col(k) = (ahead->state - behind->state).cwiseQuotient(sizes)(free) /
                          (2 * poincareMapOptions.differenceStep);
    }
    return jacobian;
}

/// The non-trivial Floquet multipliers. Empty if a nearby orbit does not return.
std::vector<Complex> nontrivialMultipliers(System& system, const PoincareMap& map, const Cycle& cycle,
                                           const Vector& sizes) {
    if (system.freeVariables().size() == 2)
        return {productOfMultipliers(system, cycle.orbit)};
    const auto jacobian = poincareJacobianAt(system, map, cycle.state, sizes);
    if (!jacobian)
        return {};
    std::vector<Complex> values = eigenvaluesOf(*jacobian);
    std::ranges::sort(values, std::greater(), [](Complex value) { return std::abs(value); });
    // A shift along the orbit comes back to the same point, which adds a zero.
    values.resize(values.empty() ? 0 : values.size() - 1);
    return values;
}

} // namespace

std::vector<SectionCrossing> poincareCrossings(const Trajectory& orbit, const Vector& through,
                                               const Vector& normal) {
    const double timeDirection = orbit.endTime() < orbit.startTime() ? -1 : 1;
    const auto signedDistance = [&](const double* state) {
        return timeDirection * normal.dot(Eigen::Map<const Vector>(state, orbit.size()) - through);
    };
    std::vector<SectionCrossing> crossings;
    Vector state(orbit.size());
    for (int step = 1; step < orbit.steps(); ++step) {
        if (signedDistance(orbit.state(step)) >= 0 || signedDistance(orbit.state(step + 1)) < 0)
            continue;
        const auto signedDistanceWithin = [&](double fraction) {
            orbit.stateWithin(step, fraction, state.data());
            return signedDistance(state.data());
        };
        const double fraction = bracketedRoot(signedDistanceWithin, 0, 1);
        signedDistanceWithin(fraction);
        crossings.push_back({std::lerp(orbit.time(step), orbit.time(step + 1), fraction), state});
    }
    return crossings;
}

std::optional<Cycle> iteratePoincareMap(System& system, Vector start, double time,
                                        const std::stop_token& stop) {
    const PoincareMap map(system, start, time, stop);
    const std::vector<int>& free = system.freeVariables();
    Vector sizes = system.scale() * poincareMapOptions.minRelativeSize;
    const std::vector<Range> ranges = rangeOf(map.orbitFrom(start, time));
    for (const int i : free)
        sizes[i] += ranges[i].width();

    double residual = infinity;
    std::optional<Matrix> jacobian;
    for (int iteration = 0; residual > poincareMapOptions.tolerance; ++iteration) {
        const auto crossing = iteration < poincareMapOptions.maxReturns ? map(start) : std::nullopt;
        if (!crossing)
            return std::nullopt;
        Vector step = (crossing->state - start).cwiseQuotient(sizes)(free);
        const double before = std::exchange(residual, step.norm());
        // Slow convergence is accelerated by Newton's method with a frozen Jacobian.
        if (residual > before / 4 && !jacobian)
            jacobian = poincareJacobianAt(system, map, start, sizes);
        if (jacobian)
            step = solve(Matrix(Matrix::Identity(step.size(), step.size()) - *jacobian), step);
        if (!(step.norm() < poincareMapOptions.maxStep))
            return std::nullopt;
        start(free) += step.cwiseProduct(sizes(free));
        start = system.ontoLevelSet(start);
        time = crossing->time;
    }

    Cycle cycle{.period = std::abs(time),
                .state = start,
                .orbit = map.orbitFrom(start, time),
                .shotBackward = time < 0};
    cycle.range = rangeOf(cycle.orbit);
    const bool keptItsSize = std::ranges::any_of(
        free, [&](int i) { return cycle.range[i].width() > poincareMapOptions.minKeptAmplitude * sizes[i]; });
    if (!keptItsSize || !isProperCycle(system, cycle))
        return std::nullopt;
    cycle.multipliers = nontrivialMultipliers(system, map, cycle, sizes);
    // In a family every orbit closes at once, and none attracts.
    if (cycle.multipliers.empty() || !(std::pow(std::abs(cycle.multipliers.front()), time < 0 ? -1 : 1) <
                                       poincareMapOptions.maxMultiplier))
        return std::nullopt;
    cycle.multipliers.insert(cycle.multipliers.begin(), 1);
    cycle.stability = time < 0 ? Stability::Unstable : Stability::Stable;
    return cycle;
}

} // namespace epiphase
