#include "core/analysis/cycles/poincare_map.h"

#include "core/analysis/numerics/bracketing.h"

namespace epiphase {
namespace {

/// An orbit has closed once a turn moves each variable by less than this share of its range.
constexpr double closed = 1e-7;
/// For differences of the return map, as a share of each variable's range.
constexpr double nudge = 1e-5;
/// A longer step, in the same units, is toward an equilibrium or some other cycle.
constexpr double farthestStep = 0.3;
/// Differences cannot tell a larger multiplier from the 1 of a family.
constexpr double largestMultiplier = 0.99;

class ReturnMap {
public:
    ReturnMap(System& system, const Vector& through, double time, const std::stop_token& stop)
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

    /// The passage nearest to one period later.
    [[nodiscard]] std::optional<SectionCrossing> operator()(const Vector& start) const {
        const std::vector<SectionCrossing> passages =
            poincareCrossings(orbitFrom(start, 1.3 * time_), through_, normal_);
        const auto nearest = std::ranges::min_element(
            passages, {}, [&](const SectionCrossing& each) { return std::abs(each.time - time_); });
        if (nearest == passages.end() || nearest->time / time_ < 0.7)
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

/// Of the return map, by differences, in units of the sizes. None if a nearby orbit does not return.
std::optional<Matrix> sensitivitiesAt(System& system, const ReturnMap& next, const Vector& state,
                                      const Vector& sizes) {
    const std::vector<int>& free = system.freeVariables();
    Matrix slopes(free.size(), free.size());
    for (int k = 0; k < std::ssize(free); ++k) {
        const Vector shift = nudge * sizes[free[k]] * system.lift().col(k);
        const auto ahead = next(state + shift);
        const auto behind = next(state - shift);
        if (!ahead || !behind)
            return std::nullopt;
        slopes.col(k) = (ahead->state - behind->state).cwiseQuotient(sizes)(free) / (2 * nudge);
    }
    return slopes;
}

/// All but the one along the orbit. Empty if a nearby orbit does not return.
std::vector<Complex> multipliersAcross(System& system, const ReturnMap& next, const Cycle& cycle,
                                       const Vector& sizes) {
    if (system.freeVariables().size() == 2)
        return {productOfMultipliers(system, cycle.orbit)};
    const auto slopes = sensitivitiesAt(system, next, cycle.state, sizes);
    if (!slopes)
        return {};
    std::vector<Complex> values = eigenvaluesOf(*slopes);
    std::ranges::sort(values, std::greater(), [](Complex value) { return std::abs(value); });
    // A shift along the orbit comes back to the same point, which adds a zero.
    values.resize(values.empty() ? 0 : values.size() - 1);
    return values;
}

} // namespace

std::vector<SectionCrossing> poincareCrossings(const Trajectory& orbit, const Vector& through,
                                               const Vector& normal) {
    const double sense = orbit.endTime() < orbit.startTime() ? -1 : 1;
    const auto height = [&](const double* state) {
        return sense * normal.dot(Eigen::Map<const Vector>(state, orbit.size()) - through);
    };
    std::vector<SectionCrossing> passages;
    Vector state(orbit.size());
    for (int step = 1; step < orbit.steps(); ++step) {
        if (height(orbit.state(step)) >= 0 || height(orbit.state(step + 1)) < 0)
            continue;
        const auto heightWithin = [&](double fraction) {
            orbit.stateWithin(step, fraction, state.data());
            return height(state.data());
        };
        const double fraction = bracketedRoot(heightWithin, 0, 1);
        heightWithin(fraction);
        passages.push_back({std::lerp(orbit.time(step), orbit.time(step + 1), fraction), state});
    }
    return passages;
}

std::optional<Cycle> iteratePoincareMap(System& system, Vector start, double time,
                                        const std::stop_token& stop) {
    constexpr int maxTurns = 20;
    const ReturnMap next(system, start, time, stop);
    const std::vector<int>& free = system.freeVariables();
    Vector sizes = system.scale() * sliver;
    const std::vector<Range> ranges = rangeOf(next.orbitFrom(start, time));
    for (const int i : free)
        sizes[i] += ranges[i].width();

    double miss = infinity;
    std::optional<Matrix> slopes;
    for (int turn = 0; miss > closed; ++turn) {
        const auto passage = turn < maxTurns ? next(start) : std::nullopt;
        if (!passage)
            return std::nullopt;
        Vector step = (passage->state - start).cwiseQuotient(sizes)(free);
        const double before = std::exchange(miss, step.norm());
        // An orbit that closes only slowly is helped on by Newton's method.
        if (miss > before / 4 && !slopes)
            slopes = sensitivitiesAt(system, next, start, sizes);
        if (slopes)
            step = solve(Matrix(Matrix::Identity(step.size(), step.size()) - *slopes), step);
        if (!(step.norm() < farthestStep))
            return std::nullopt;
        start(free) += step.cwiseProduct(sizes(free));
        start = system.ontoLevelSet(start);
        time = passage->time;
    }

    Cycle cycle{.period = std::abs(time),
                .state = start,
                .orbit = next.orbitFrom(start, time),
                .shotBackward = time < 0};
    cycle.range = rangeOf(cycle.orbit);
    const bool keptItsSize =
        std::ranges::any_of(free, [&](int i) { return cycle.range[i].width() > 0.9 * sizes[i]; });
    if (!keptItsSize || !isProperCycle(system, cycle))
        return std::nullopt;
    cycle.multipliers = multipliersAcross(system, next, cycle, sizes);
    // In a family every orbit closes at once, and none attracts.
    if (cycle.multipliers.empty() ||
        !(std::pow(std::abs(cycle.multipliers.front()), time < 0 ? -1 : 1) < largestMultiplier))
        return std::nullopt;
    cycle.multipliers.insert(cycle.multipliers.begin(), 1);
    cycle.stability = time < 0 ? Stability::Unstable : Stability::Stable;
    return cycle;
}

} // namespace epiphase
