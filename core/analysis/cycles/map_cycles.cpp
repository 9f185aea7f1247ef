#include "core/analysis/cycles/map_cycles.h"

#include "core/analysis/continuation/test_functions.h"
#include "core/analysis/equilibria/spectrum.h"
#include "core/solve/iterate.h"

namespace epiphase {
namespace {

/// Distances are in units of the system's scale.
struct MapCycleOptions {
    int transientSteps = 2000;
    /// An orbit that returns this near suggests a period.
    double returnDistance = 1e-3;
    int maxIterations = 30;
    double stepTolerance = 1e-12;
    double samePointDistance = 1e-7;
    /// A cycle with a multiplier this near to 1 is one of a family.
    double neutralTolerance = 1e-9;
    /// At a fold a cycle is found to half the digits. Its multiplier is then this near to 1, and its points
    /// no nearer to the true ones.
    double foldTolerance = 1e-4;
    int orbits = 12;
    int maxStablePeriod = 64;
    /// A chaotic map has unstable cycles of every period.
    int maxUnstablePeriod = 4;
    int guessesPerPeriod = 40;
    std::size_t maxCycles = 12;
};
constexpr MapCycleOptions mapCycleOptions;

Matrix productOfJacobians(System& system, const std::vector<Vector>& points) {
    Matrix product = linearisationOf(system, points.front());
    for (const Vector& point : std::span(points).subspan(1))
        product = Matrix(linearisationOf(system, point).lazyProduct(product));
    return product;
}

Cycle describeMapCycle(System& system, const std::vector<Vector>& points) {
    const auto period = static_cast<int>(points.size());
    Cycle cycle{.period = 1.0 * period,
                .multipliers = eigenvaluesOf(productOfJacobians(system, points)),
                .range = std::vector(system.size(), Range::nothing()),
                .state = points.front(),
                .mapPeriod = period};
    sortByGrowth(TimeKind::Discrete, cycle.multipliers);
    cycle.stability = stabilityOf(TimeKind::Discrete, cycle.multipliers);
    if (!cycle.multipliers.empty() &&
        std::abs(cycle.multipliers.front() - 1.0) < mapCycleOptions.foldTolerance)
        cycle.stability = Stability::Undetermined;
    cycle.inFamily = std::ranges::any_of(cycle.multipliers, [](Complex value) {
        return std::abs(value - 1.0) < mapCycleOptions.neutralTolerance;
    });
    for (const Vector& point : points)
        for (int i = 0; i < system.size(); ++i)
            cycle.range[i].include(point[i]);
    cycle.orbit = iterate(system.model(), system.parameters(), {toValues(cycle.state), 0, cycle.period}, {});
    return cycle;
}

/// Empty unless Newton's method finds a cycle in the region that is no fixed point.
std::optional<Cycle> refineMapCycle(System& system, Vector state, int period) {
    const std::vector<int>& free = system.freeVariables();
    for (int iteration = 0; iteration < mapCycleOptions.maxIterations && state.allFinite(); ++iteration) {
        std::vector<Vector> points = pointsOfCycle(system, state, period);
        const Vector defect = points.back() + system.field(points.back()) - state;
        if (system.distance(state + defect, state) < mapCycleOptions.stepTolerance) {
            points.resize(leastPeriodOf(system, points, std::sqrt(mapCycleOptions.samePointDistance)));
            const bool isInside =
                std::ranges::all_of(points, [&](const Vector& point) { return system.admits(point); });
            // A cycle of a shorter period is found, more accurately, from that period.
            if (std::ssize(points) < period)
                return points.size() > 1 ? refineMapCycle(system, state, static_cast<int>(points.size()))
                                         : std::nullopt;
            return isInside ? std::optional(describeMapCycle(system, points)) : std::nullopt;
        }
        Matrix matrix = productOfJacobians(system, points);
        matrix.diagonal().array() -= 1;
        state -= system.lift().lazyProduct(solve(matrix, defect(free)));
    }
    return std::nullopt;
}

void addIfNew(Cycles& cycles, System& system, std::optional<Cycle> cycle) {
    if (!cycle || cycle->multipliers.empty())
        return;
    const double tolerance = cycle->stability == Stability::Undetermined ? mapCycleOptions.foldTolerance
                                                                         : mapCycleOptions.samePointDistance;
    const auto isSame = [&](const Cycle& known) {
        return known.mapPeriod == cycle->mapPeriod &&
               std::ranges::any_of(
                   pointsOfCycle(system, known.state, known.mapPeriod),
                   [&](const Vector& point) { return system.distance(point, cycle->state) < tolerance; });
    };
    if (cycle->inFamily)
        cycles.hasFamily = true;
    else if (cycles.isolated.size() < mapCycleOptions.maxCycles &&
             std::ranges::none_of(cycles.isolated, isSame))
        cycles.isolated.push_back(std::move(*cycle));
}

} // namespace

std::vector<Vector> pointsOfCycle(System& system, const Vector& state, int period) {
    std::vector<Vector> points{state};
    while (std::ssize(points) < period)
        points.emplace_back(points.back() + system.field(points.back()));
    return points;
}

int leastPeriodOf(const System& system, const std::vector<Vector>& points, double tolerance) {
    const auto period = static_cast<int>(points.size());
    for (int divisor = 1; divisor < period; ++divisor) {
        bool repeats = period % divisor == 0;
        for (int k = divisor; repeats && k < period; ++k)
            repeats = system.distance(points[k], points[k - divisor]) < tolerance;
        if (repeats)
            return divisor;
    }
    return period;
}

std::optional<Cycle> attractingCycleFrom(System& system, Vector state, int maxPeriod) {
    MapIterator map(system.model(), system.parameters());
    if (!map.skip(state.data(), mapCycleOptions.transientSteps))
        return std::nullopt;
    Vector later = state;
    for (int period = 1; period <= maxPeriod && map.skip(later.data(), 1); ++period) {
        const double distance = system.distance(later, state);
        if (period == 1 && distance < mapCycleOptions.samePointDistance)
            break;
        auto cycle = period > 1 && distance < mapCycleOptions.returnDistance
                         ? refineMapCycle(system, state, period)
                         : std::nullopt;
        if (cycle && cycle->stability != Stability::Unstable)
            return cycle;
    }
    return std::nullopt;
}

Cycles findMapCycles(const InitialValueProblem& problem, const TaskControl& control) {
    const MapCycleOptions& options = mapCycleOptions;
    System system(problem);
    MapIterator map(system.model(), system.parameters());
    Vector visited = system.start();
    for (int step = 0; step < options.transientSteps / 10 && map.skip(visited.data(), 1); ++step)
        system.widenBox(visited);
    const auto guess = [&](int index) {
        return system.ontoLevelSet(pointInBox(system.box(), haltonPoint(index, system.size())));
    };

    Cycles cycles;
    for (int index = 0; index < options.orbits && control.reached(0.5 * index / options.orbits); ++index)
        addIfNew(
            cycles, system,
            attractingCycleFrom(system, index == 0 ? system.start() : guess(index), options.maxStablePeriod));
    for (int period = 2; period <= options.maxUnstablePeriod && control.reached(0.5); ++period) {
        // Unstable cycles also lie near the attractor, which may fill little of the box.
        for (int index = 0; index < options.guessesPerPeriod; ++index)
            for (const Vector& start : {guess(index), map.skip(visited.data(), 1) ? visited : system.start()})
                addIfNew(cycles, system, refineMapCycle(system, start, period));
    }
    return cycles;
}

} // namespace epiphase
