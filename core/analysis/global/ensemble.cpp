#include "core/analysis/global/ensemble.h"

#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/equilibria/quasi_steady_projection.h"
#include "core/analysis/numerics/contour.h"
#include "core/solve/integrate.h"

namespace epiphase {
namespace {

struct BasinOptions {
    /// An orbit within this scaled distance of a stable equilibrium has converged to it.
    double captureDistance = 1e-4;
    /// An orbit that has not converged after this many time spans is in no basin.
    int maxSpans = 8;
    int maxStepsPerSpan = 20'000;
    /// An orbit has diverged once it is this many widths outside the search box.
    double escapePadding = 100;
};
constexpr BasinOptions basinOptions;

/// Gives the initial state for a point of the plane, with the hidden variables at quasi-steady state or as
/// near to it as the region allows.
class PlaneInitialStates {
public:
    PlaneInitialStates(System& system, const PlaneView& view)
        : system_(system), view_(view),
          projection_(system, view.variables[0], view.variables[1], system.start()) {}

    std::optional<Values> at(Point point) {
        const double* state = projection_.stateAt(view_.x.valueAt(point.x), view_.y.valueAt(point.y));
        if (!state)
            return std::nullopt;
        const VariableSet hidden =
            ~(VariableSet::of(view_.variables[0]) | VariableSet::of(view_.variables[1]));
        const Values initial = system_.region().nearestInside(
            {state, state + system_.size()},
            projection_.rule() == QuasiSteadyProjection::Hidden::Conserved ? VariableSet() : hidden);
        return system_.region().contains(initial.data()) ? std::optional(initial) : std::nullopt;
    }

private:
    System& system_;
    const PlaneView& view_;
    QuasiSteadyProjection projection_;
};

std::optional<int> stableStateNear(const Equilibria& equilibria, const System& system, const Values& state) {
    for (int k = 0; k < std::ssize(equilibria.isolated); ++k)
        if (const Equilibrium& each = equilibria.isolated[k];
            each.stability == Stability::Stable &&
            system.distance(each.state, toVector(state)) < basinOptions.captureDistance)
            return k;
    return std::nullopt;
}

} // namespace

std::vector<Point> Cloud::at(double time) const {
    const double position = Range{}.clamp(times.fractionOf(time)) * static_cast<double>(snapshots.size() - 1);
    const std::size_t before = std::min(static_cast<std::size_t>(position), snapshots.size() - 2);
    std::vector<Point> points;
    for (std::size_t k = 0; k < snapshots[before].size(); ++k)
        points.push_back(
            between(snapshots[before][k], snapshots[before + 1][k], position - static_cast<double>(before)));
    return points;
}

Cloud flowCloud(const EnsembleInput& input, const TaskControl& control) {
    constexpr std::size_t points = 1000;
    constexpr std::size_t batch = 32;
    constexpr int snapshots = 241;
    constexpr int maxCandidates = 20'000;
    constexpr int maxStepsTimesVariables = 200'000;
    const PlaneView& view = input.view;
    System system(input.problem);
    PlaneInitialStates initialStates(system, view);
    Cloud cloud{view,
                {input.problem.model->dynamics.startTime, input.endTime},
                std::vector<std::vector<Point>>(snapshots)};
    std::vector<OrbitRequest> requests;
    for (int index = 0; index < maxCandidates && requests.size() < points; ++index) {
        const Vector fractions = haltonPoint(index, 2);
        if (const auto initial =
                initialStates.at({view.x.view.at(fractions[0]), view.y.view.at(fractions[1])}))
            requests.push_back({*initial, cloud.times.low, cloud.times.high});
    }
    const SolverOptions solverOptions{.maxSteps = maxStepsTimesVariables / system.size(),
                                      .stop = control.stop};
    for (std::size_t first = 0;
         first < requests.size() && control.reached(static_cast<double>(first) / points); first += batch) {
        const auto batchRequests =
            std::span(requests).subspan(first, std::min(batch, requests.size() - first));
        for (const Trajectory& orbit : integrate(input.problem.model->dynamics.ode, input.problem.parameters,
                                                 batchRequests, solverOptions)) {
            for (int k = 0; k < snapshots; ++k) {
                const double time = cloud.times.at(k / (snapshots - 1.0));
                const Values state =
                    time <= orbit.endTime() ? orbit.stateAt(time) : Values(system.size(), notANumber);
                cloud.snapshots[k].push_back({view.x.coordinateOf(state[view.variables[0]]),
                                              view.y.coordinateOf(state[view.variables[1]])});
            }
        }
    }
    return cloud;
}

Basins findBasins(const EnsembleInput& input, const TaskControl& control) {
    constexpr int cells = 140;
    const PlaneView& view = input.view;
    System system(input.problem);
    const Equilibria equilibria = findEquilibria(system, {.stop = control.stop});
    PlaneInitialStates initialStates(system, view);
    Grid limitIndex = Grid::sample(view.x.view, view.y.view, cells, [](Point) { return -1.0; });
    SolverOptions solverOptions{
        .keepSteps = false, .maxSteps = basinOptions.maxStepsPerSpan, .minSteps = 1, .stop = control.stop};
    solverOptions.escapeBounds = system.escapeBounds(basinOptions.escapePadding);
    const bool anyStable =
        std::ranges::count(equilibria.isolated, Stability::Stable, &Equilibrium::stability) > 0;
    for (int row = 0; anyStable && row <= cells && control.reached(static_cast<double>(row) / cells); ++row) {
        std::vector<int> corners;
        std::vector<OrbitRequest> requests;
        for (int corner = row * (cells + 1); corner < (row + 1) * (cells + 1); ++corner) {
            if (const auto initial = initialStates.at(limitIndex.corner(corner))) {
                corners.push_back(corner);
                requests.push_back({*initial, 0, input.endTime - input.problem.model->dynamics.startTime});
            }
        }
        // Orbits that have not converged are continued for another time span.
        for (int round = 0; round < basinOptions.maxSpans && !requests.empty(); ++round) {
            const std::vector<Trajectory> orbits = integrate(
                input.problem.model->dynamics.ode, input.problem.parameters, requests, solverOptions);
            std::size_t kept = 0;
            for (std::size_t k = 0; k < orbits.size(); ++k) {
                const auto reached = stableStateNear(equilibria, system, orbits[k].endState());
                limitIndex.values[corners[k]] = reached.value_or(-1);
                if (!reached && orbits[k].termination == Termination::Finished) {
                    corners[kept] = corners[k];
                    requests[kept++].state = orbits[k].endState();
                }
            }
            requests.resize(kept);
        }
    }
    Basins result{view};
    for (int k = 0; k < std::ssize(equilibria.isolated); ++k) {
        Grid indicator = limitIndex;
        for (double& value : indicator.values)
            value = value == k ? 1 : -1;
        if (std::vector<Path> polygons = positivePart(indicator); !polygons.empty())
            result.basins.push_back({k, std::move(polygons)});
    }
    return result;
}

} // namespace epiphase
