#include "core/analysis/cycles/seasonal_cycles.h"

#include "core/analysis/cycles/collocation.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/solve/forcing_period.h"

namespace epiphase {
namespace {

struct ForcedSearchOptions {
    /// The number of forcing periods that are discarded.
    int transientPeriods = 100;
    /// The number that are then searched for close returns.
    int observedPeriods = 24;
    /// The longest period sought, in forcing periods.
    int maxSubharmonicOrder = 8;
    int minStepsPerPeriod = 12;
    /// In the initial collocation mesh.
    int intervalsPerPeriod = 24;
    /// A return this close, in collocation coordinates, is tried as a guess. Within a tenth of it from a
    /// known solution, it is that solution.
    double returnTolerance = 0.1;
    /// Corrected solutions this near coincide.
    double sameSolutionTolerance = 1e-4;
    /// A multiplier this near to 1 in modulus is neutral.
    double multiplierError = 1e-7;
    /// A variable below this fraction of its scale is absent.
    double zeroTolerance = 1e-9;
};
constexpr ForcedSearchOptions forcedSearchOptions;

/// Long orbits pass near periodic solutions, even unstable ones, which gives guesses for collocation.
class ForcedCycleSearch {
public:
    ForcedCycleSearch(const InitialValueProblem& problem, Range period, const TaskControl& control)
        : system_(problem), period_(period), control_(control) {}

    std::vector<Cycle> find() && {
        SolverOptions solverOptions{.tolerance = 1e-6,
                                    .keepSteps = false,
                                    .maxSteps = 100'000,
                                    .minSteps = forcedSearchOptions.minStepsPerPeriod *
                                                forcedSearchOptions.transientPeriods,
                                    .stop = control_.stop};
        std::vector<OrbitRequest> requests;
        for (const Trajectory& orbit : integrate(system_.model().dynamics.ode, system_.parameters(),
                                                 transientRequests(), solverOptions))
            if (!orbit.failed())
                requests.push_back(
                    {orbit.endState(), period_.low, period_.at(forcedSearchOptions.observedPeriods)});
        solverOptions.keepSteps = true;
        solverOptions.minSteps = forcedSearchOptions.minStepsPerPeriod * forcedSearchOptions.observedPeriods;
        double done = 0;
        for (const Trajectory& orbit :
             integrate(system_.model().dynamics.ode, system_.parameters(), requests, solverOptions))
            if (!orbit.failed() && control_.reached(done++ / static_cast<double>(requests.size())))
                searchAlong(orbit);
        for (const double phase : {0.0, 0.25, 0.5, 0.75})
            searchAroundEquilibriaAt(phase);
        std::ranges::stable_sort(found_, {}, &Cycle::mapPeriod);
        return std::move(found_);
    }

private:
    std::vector<OrbitRequest> transientRequests() {
        constexpr std::size_t count = 8;
        std::vector<Vector> states{system_.start()};
        if (system_.model().epidemiology.hasInvariantDiseaseFreeSet &&
            usesTime(system_.model().epidemiology.diseaseFreeField)) {
            states.push_back(system_.start());
            states.back()(system_.model().epidemiology.declaredInfected()).setZero();
        }
        for (int index = 0; index < 400 && states.size() < count; ++index) {
            // The states lie ever closer to the initial one, since most of the box would start an epidemic
            // whose transient lasts centuries.
            const Vector anywhere = pointInBox(system_.box(), haltonPoint(index, system_.size()));
            const double fraction = !system_.model().epidemiology.declaresInfected
                                        ? 1
                                        : std::pow(0.3, static_cast<double>(states.size()) - 1);
            if (const Vector state =
                    system_.ontoLevelSet(system_.start() + fraction * (anywhere - system_.start()));
                system_.admits(state))
                states.push_back(state);
        }
        std::vector<OrbitRequest> requests;
        for (const Vector& state : states)
            requests.push_back({toValues(system_.ontoLevelSet(state)), period_.low,
                                period_.at(forcedSearchOptions.transientPeriods)});
        return requests;
    }

    /// 1 for each variable that is present, and 0 for each that is negligible.
    [[nodiscard]] Vector presenceOf(const Vector& sizes) const {
        return (sizes.array() > forcedSearchOptions.zeroTolerance * system_.scale().array()).cast<double>();
    }

    [[nodiscard]] CollocationField::Coordinates coordinatesFor(const Vector& sizes) const {
        const Vector isPresent = presenceOf(sizes);
        return {(isPresent.array() > 0).select(sizes, system_.scale()),
                CollocationField::logarithmicVariables(system_.model(), isPresent), 1};
    }

    /// Guesses from the frozen field find solutions that orbits miss: strongly unstable ones, and those with
    /// very long transients.
    void searchAroundEquilibriaAt(double phase) {
        constexpr std::size_t maxTried = 6;
        System frozen = system_;
        frozen.setTime(period_.at(phase));
        std::vector<Equilibrium> equilibria =
            findFrozenEquilibria(frozen, {.effort = 0.25, .traceContinua = false, .stop = control_.stop})
                .isolated;
        equilibria.resize(std::min(equilibria.size(), maxTried));
        for (const Equilibrium& equilibrium : equilibria) {
            const Vector sizes = equilibrium.state.cwiseAbs();
            const CollocationField::Coordinates coordinates = coordinatesFor(sizes);
            const Vector point = CollocationField(system_, coordinates)
                                     .coordinatesOf(equilibrium.state.cwiseProduct(presenceOf(sizes)));
            if (!control_.stop.stop_requested())
                tryGuess(coordinates, [&](double /*phase*/) -> const Vector& { return point; });
        }
    }

    void searchAlong(const Trajectory& orbit) {
        Vector sizes(system_.size());
        std::ranges::transform(rangeOf(orbit), sizes.begin(), &Range::magnitude);
        const Vector isPresent = presenceOf(sizes);
        CollocationField::Coordinates coordinates = coordinatesFor(sizes);
        const CollocationField chart(system_, coordinates);
        const auto pointAt = [&](double periods) {
            return chart.coordinatesOf(toVector(orbit.stateAt(period_.at(periods))).cwiseProduct(isPresent));
        };
        // An unstable harmonic solution lies near the mean of the subharmonic ones that bifurcated from it.
        const auto mean = [&](double phase) {
            Vector sum = Vector::Zero(chart.size());
            for (int periodIndex = 0; periodIndex < forcedSearchOptions.observedPeriods; ++periodIndex)
                sum += pointAt(periodIndex + phase) / forcedSearchOptions.observedPeriods;
            return sum;
        };
        for (int& periods = coordinates.mapPeriod;
             periods <= forcedSearchOptions.maxSubharmonicOrder && !control_.stop.stop_requested();
             ++periods) {
            const auto gapFrom = [&](int periodIndex) {
                return (pointAt(periodIndex + periods) - pointAt(periodIndex)).norm();
            };
            int best = 0;
            for (int periodIndex = 1; periodIndex + periods <= forcedSearchOptions.observedPeriods;
                 ++periodIndex)
                best = gapFrom(periodIndex) < gapFrom(best) ? periodIndex : best;
            const bool isNear = gapFrom(best) < forcedSearchOptions.returnTolerance;
            const Cycle* cycle =
                isNear ? knownAt(chart, pointAt(best), periods, forcedSearchOptions.returnTolerance / 10)
                       : nullptr;
            if (!cycle && isNear)
                cycle = tryGuess(coordinates, [&](double phase) { return pointAt(best + periods * phase); });
            else if (!cycle && periods == 1)
                tryGuess(coordinates, mean);
            if (cycle && cycle->stability == Stability::Stable)
                return;
        }
    }

    [[nodiscard]] const Cycle* knownAt(const CollocationField& chart, const Vector& point, int periods,
                                       double tolerance) const {
        for (const Cycle& cycle : found_)
            for (int periodIndex = 0; periods % cycle.mapPeriod == 0 && periodIndex < cycle.mapPeriod;
                 ++periodIndex)
                if ((chart.coordinatesOf(toVector(cycle.orbit.stateAt(period_.at(periodIndex)))) - point)
                        .norm() < tolerance)
                    return &cycle;
        return nullptr;
    }

    /// The result is valid until the next call.
    const Cycle* tryGuess(const CollocationField::Coordinates& coordinates,
                          const std::function<Vector(double)>& guess) {
        const int periods = coordinates.mapPeriod;
        CollocationField field(system_, coordinates);
        const auto solution =
            Collocation(field, std::nullopt)
                .refine({PeriodicOrbit::sampled(
                    PeriodicOrbit::evenMesh(forcedSearchOptions.intervalsPerPeriod * periods), guess)});
        if (!solution)
            return nullptr;
        const PeriodicOrbit& orbit = solution->at.orbit;
        if (const Cycle* known =
                knownAt(field, orbit.at(0), periods, forcedSearchOptions.sameSolutionTolerance))
            return known;
        for (int periodIndex = 1; periodIndex < periods; ++periodIndex)
            if ((orbit.at(static_cast<double>(periodIndex) / periods) - orbit.at(0)).norm() <
                forcedSearchOptions.sameSolutionTolerance)
                return nullptr;
        Cycle cycle{.period = field.period(),
                    .multipliers = solution->multipliers,
                    .state = field.stateAt(orbit.at(0).data()),
                    .mapPeriod = periods};
        cycle.orbit = integrate(system_.model().dynamics.ode, system_.parameters(),
                                OrbitRequest{toValues(cycle.state), period_.low, period_.at(periods)},
                                {.tolerance = cycleTolerance, .stop = control_.stop});
        cycle.range = rangeOf(cycle.orbit);
        const double largest = std::abs(cycle.multipliers.front());
        // A multiplier of 1 means that the solution is not isolated, as with the final states of a closed
        // epidemic.
        if (cycle.orbit.failed() || !isProperCycle(system_, cycle) ||
            std::ranges::any_of(cycle.multipliers, [](Complex value) {
                return !(std::abs(value - 1.0) > forcedSearchOptions.multiplierError);
            }))
            return nullptr;
        if (std::abs(largest - 1) > forcedSearchOptions.multiplierError)
            cycle.stability = largest < 1 ? Stability::Stable : Stability::Unstable;
        return &found_.emplace_back(std::move(cycle));
    }

    System system_;
    Range period_;
    const TaskControl& control_;
    std::vector<Cycle> found_;
};

} // namespace

std::vector<Cycle> findSeasonalCycles(const InitialValueProblem& problem, const TaskControl& control) {
    const auto forcing = forcingPeriodOf(*problem.model, problem.parameters);
    return forcing ? ForcedCycleSearch(problem, forcing->times, control).find() : std::vector<Cycle>();
}

} // namespace epiphase
