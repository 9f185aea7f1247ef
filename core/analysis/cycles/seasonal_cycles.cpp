#include "core/analysis/cycles/seasonal_cycles.h"

#include "core/analysis/cycles/collocation.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/solve/forcing_period.h"

namespace epiphase {
namespace {

/// A multiplier this near to 1 in size is within its own error of it.
constexpr double neutralWithin = 1e-7;
/// In seasons: how long an orbit is left to settle, how long it is then watched, and the longest solution.
constexpr int settling = 100;
constexpr int watched = 24;
constexpr int longest = 8;

/// Long orbits come near to periodic solutions, even unstable ones, and collocation takes it from there.
class SeasonalSearch {
public:
    SeasonalSearch(const InitialValueProblem& problem, Range season, const TaskControl& control)
        : system_(problem), season_(season), control_(control) {}

    std::vector<Cycle> find() && {
        SolverOptions solverOptions{.tolerance = 1e-6,
                                    .keepSteps = false,
                                    .maxSteps = 100'000,
                                    .minSteps = 12 * settling,
                                    .stop = control_.stop};
        std::vector<OrbitRequest> requests;
        for (const Trajectory& orbit :
             integrate(system_.model().dynamics.ode, system_.parameters(), starts(), solverOptions))
            if (!orbit.failed())
                requests.push_back({orbit.endState(), season_.low, season_.at(watched)});
        solverOptions.keepSteps = true;
        solverOptions.minSteps = 12 * watched;
        double done = 0;
        for (const Trajectory& orbit :
             integrate(system_.model().dynamics.ode, system_.parameters(), requests, solverOptions))
            if (!orbit.failed() && control_.reached(done++ / static_cast<double>(requests.size())))
                searchAlong(orbit);
        for (const double phase : {0.0, 0.25, 0.5, 0.75})
            searchAroundEquilibriaAt(phase);
        std::ranges::stable_sort(found_, {}, &Cycle::seasons);
        return std::move(found_);
    }

private:
    std::vector<OrbitRequest> starts() {
        constexpr std::size_t count = 8;
        std::vector<Vector> states{system_.start()};
        if (system_.model().epidemiology.hasInvariantDiseaseFreeSet &&
            usesTime(system_.model().epidemiology.diseaseFreeField)) {
            states.push_back(system_.start());
            states.back()(system_.model().epidemiology.declaredInfected()).setZero();
        }
        for (int index = 0; index < 400 && states.size() < count; ++index) {
            // Most of the box would set off an epidemic that takes centuries to forget.
            const Vector anywhere = pointInBox(system_.box(), haltonPoint(index, system_.size()));
            const double reach = !system_.model().epidemiology.declaresInfected
                                     ? 1
                                     : std::pow(0.3, static_cast<double>(states.size()) - 1);
            if (const Vector state =
                    system_.ontoLevelSet(system_.start() + reach * (anywhere - system_.start()));
                system_.admits(state))
                states.push_back(state);
        }
        std::vector<OrbitRequest> requests;
        for (const Vector& state : states)
            requests.push_back({toValues(system_.ontoLevelSet(state)), season_.low, season_.at(settling)});
        return requests;
    }

    /// 1 for each variable of a size that counts, and 0 for the rest.
    [[nodiscard]] Vector presenceOf(const Vector& sizes) const {
        return (sizes.array() > sliver * system_.scale().array()).cast<double>();
    }

    [[nodiscard]] CollocationField::Coordinates coordinatesFor(const Vector& sizes) const {
        const Vector isPresent = presenceOf(sizes);
        return {(isPresent.array() > 0).select(sizes, system_.scale()),
                CollocationField::logarithmicVariables(system_.model(), isPresent), 1};
    }

    /// Orbits do not come near a strongly unstable solution, nor in time to one that takes a lifetime to
    /// settle.
    void searchAroundEquilibriaAt(double phase) {
        constexpr std::size_t maxTried = 6;
        System frozen = system_;
        frozen.setTime(season_.at(phase));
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
        constexpr double closes = 0.1;
        Vector sizes(system_.size());
        std::ranges::transform(rangeOf(orbit), sizes.begin(), &Range::magnitude);
        const Vector isPresent = presenceOf(sizes);
        CollocationField::Coordinates coordinates = coordinatesFor(sizes);
        const CollocationField chart(system_, coordinates);
        const auto pointAt = [&](double laps) {
            return chart.coordinatesOf(toVector(orbit.stateAt(season_.at(laps))).cwiseProduct(isPresent));
        };
        // The solution of one season lies amid those that it has given way to.
        const auto mean = [&](double phase) {
            Vector sum = Vector::Zero(chart.size());
            for (int lap = 0; lap < watched; ++lap)
                sum += pointAt(lap + phase) / watched;
            return sum;
        };
        for (int& laps = coordinates.seasons; laps <= longest && !control_.stop.stop_requested(); ++laps) {
            const auto gapFrom = [&](int lap) { return (pointAt(lap + laps) - pointAt(lap)).norm(); };
            int best = 0;
            for (int lap = 1; lap + laps <= watched; ++lap)
                best = gapFrom(lap) < gapFrom(best) ? lap : best;
            const bool isNear = gapFrom(best) < closes;
            const Cycle* cycle = isNear ? knownAt(chart, pointAt(best), laps, closes / 10) : nullptr;
            if (!cycle && isNear)
                cycle = tryGuess(coordinates, [&](double phase) { return pointAt(best + laps * phase); });
            else if (!cycle && laps == 1)
                tryGuess(coordinates, mean);
            if (cycle && cycle->stability == Stability::Stable)
                return;
        }
    }

    [[nodiscard]] const Cycle* knownAt(const CollocationField& chart, const Vector& point, int laps,
                                       double within) const {
        for (const Cycle& cycle : found_)
            for (int lap = 0; laps % cycle.seasons == 0 && lap < cycle.seasons; ++lap)
                if ((chart.coordinatesOf(toVector(cycle.orbit.stateAt(season_.at(lap)))) - point).norm() <
                    within)
                    return &cycle;
        return nullptr;
    }

    /// The result lasts until the next one.
    const Cycle* tryGuess(const CollocationField::Coordinates& coordinates,
                          const std::function<Vector(double)>& guess) {
        constexpr double same = 1e-4;
        const int laps = coordinates.seasons;
        CollocationField field(system_, coordinates);
        const auto solution =
            Collocation(field, std::nullopt)
                .refine({PeriodicOrbit::sampled(PeriodicOrbit::evenMesh(24 * laps), guess)});
        if (!solution)
            return nullptr;
        const PeriodicOrbit& orbit = solution->at.orbit;
        if (const Cycle* known = knownAt(field, orbit.at(0), laps, same))
            return known;
        for (int lap = 1; lap < laps; ++lap)
            if ((orbit.at(static_cast<double>(lap) / laps) - orbit.at(0)).norm() < same)
                return nullptr;
        Cycle cycle{.period = field.period(),
                    .multipliers = solution->multipliers,
                    .state = field.stateAt(orbit.at(0).data()),
                    .seasons = laps};
        cycle.orbit = integrate(system_.model().dynamics.ode, system_.parameters(),
                                OrbitRequest{toValues(cycle.state), season_.low, season_.at(laps)},
                                {.tolerance = cycleTolerance, .stop = control_.stop});
        cycle.range = rangeOf(cycle.orbit);
        const double largest = std::abs(cycle.multipliers.front());
        // In a family, as of a closed epidemic's ends, nothing singles one out.
        if (cycle.orbit.failed() || !isProperCycle(system_, cycle) ||
            std::ranges::any_of(cycle.multipliers,
                                [](Complex value) { return !(std::abs(value - 1.0) > neutralWithin); }))
            return nullptr;
        if (std::abs(largest - 1) > neutralWithin)
            cycle.stability = largest < 1 ? Stability::Stable : Stability::Unstable;
        return &found_.emplace_back(std::move(cycle));
    }

    System system_;
    Range season_;
    const TaskControl& control_;
    std::vector<Cycle> found_;
};

} // namespace

std::vector<Cycle> findSeasonalCycles(const InitialValueProblem& problem, const TaskControl& control) {
    const auto season = forcingPeriodOf(*problem.model, problem.parameters);
    return season ? SeasonalSearch(problem, season->times, control).find() : std::vector<Cycle>();
}

} // namespace epiphase
