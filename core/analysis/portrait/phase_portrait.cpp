#include "core/analysis/portrait/phase_portrait.h"

#include "core/analysis/portrait/numbering.h"

#include "core/solve/advance.h"
#include "core/solve/events.h"
#include "core/solve/past.h"
#include <future>

namespace epiphase {
namespace {

/// The error is still far below a pixel, and an orbit takes a quarter of the steps.
constexpr double previewTolerance = 1e-5;
constexpr double previewEffort = 0.1;
/// A backward orbit that only extends a plot stops this many widths outside the search box, and gets this
/// many times fewer steps.
constexpr double backwardEscapePadding = 3;
constexpr int backwardStepDivisor = 10;

/// Keeps the steps of all orbits together within about 250 MB.
int stepBudget(const ModelSetup& setup) {
    constexpr double maxStoredDoubles = 3e7;
    const double doublesPerStep =
        static_cast<double>(setup.runSettings.orbits.size() + 1) * (4 * setup.model->size() + 1);
    return static_cast<int>(std::min<double>(SolverOptions{}.maxSteps, maxStoredDoubles / doublesPerStep));
}

std::vector<Trajectory> integrateOnTwoThreads(const ModelSetup& setup, std::span<const OrbitRequest> requests,
                                              const SolverOptions& solverOptions, bool wereStiff) {
    const auto solve = [&](std::span<const OrbitRequest> batch) {
        return advanceWithEvents(*setup.model, setup.runSettings.parameters, batch, solverOptions);
    };
    // Up to eight orbits are integrated together in SIMD lanes, and gain nothing from a second thread. Stiff
    // orbits are integrated one at a time.
    if (requests.size() <= (wereStiff ? 1U : 8U))
        return solve(requests);
    const std::size_t half = requests.size() / 2;
    auto second = std::async(std::launch::async | std::launch::deferred, solve, requests.subspan(half));
    std::vector<Trajectory> orbits = solve(requests.first(half));
    std::ranges::move(second.get(), std::back_inserter(orbits));
    return orbits;
}

} // namespace

PhasePortrait::PhasePortrait(const ModelSetup& source, const std::stop_token& stop,
                             const WarmStart& warmStart)
    : setup(source), system(source.problem()), preview(warmStart.equilibria.has_value()) {
    const Model& model = *setup.model;
    std::vector<OrbitRequest> forward;
    std::vector<OrbitRequest> backward;
    for (const InitialCondition& initial : setup.runSettings.orbits) {
        const double from = initial.time.value_or(model.dynamics.startTime);
        const double pastEnd = initial.time ? std::min(from, model.dynamics.startTime)
                                            : 2 * model.dynamics.startTime - setup.endTime;
        forward.push_back({setup.stateOf(initial), from, std::max(from, setup.endTime)});
        // Events, maps and delay equations are not invertible in general, so they are not solved backward.
        const double backwardEnd =
            initial.backward && model.dynamics.events.empty() && model.dynamics.isFlow() ? pastEnd : from;
        backward.push_back(
            {forward.back().state, from,
             model.dynamics.past ? std::min(backwardEnd, model.dynamics.past->low) : backwardEnd});
    }
    SolverOptions solverOptions{.maxSteps = stepBudget(setup), .minSteps = 100, .stop = stop};
    if (preview)
        solverOptions.tolerance = previewTolerance;
    auto thresholdsFound =
        std::async(std::launch::async | std::launch::deferred, [&, systemCopy = system]() mutable {
            reproduction = findReproduction(systemCopy);
            if (hasQuickThresholds(model))
                thresholds = findAllThresholds(systemCopy, reproduction, setup.parameterRanges, {stop});
        });
    orbits = integrateOnTwoThreads(setup, forward, solverOptions, warmStart.wereStiff);

    EquilibriumSearch search{.known = warmStart.equilibria.value_or(std::vector<Vector>()),
                             .effort = preview ? previewEffort : 1,
                             .stop = stop};
    if (const Trajectory* orbit = selectedOrbit())
        search.hints.push_back(toVector(orbit->endState()));
    equilibria = findEquilibria(system, search);
    if (const PhasePortrait* earlier = warmStart.numbers; earlier && earlier->setup.model == setup.model)
        keepNumbers(equilibria.isolated, earlier->equilibria.isolated, system);
    thresholdsFound.get();

    // A backward orbit usually diverges. Unless the model's time span includes the past, it is followed only
    // while it is near the view.
    if (!model.dynamics.past) {
        solverOptions.escapeBounds = system.escapeBounds(backwardEscapePadding);
        solverOptions.maxSteps /= backwardStepDivisor;
    }
    backwardOrbits = advance(model, setup.runSettings.parameters, backward, solverOptions);
}

bool PhasePortrait::isNumberedInOrder() const {
    int index = 0;
    return std::ranges::all_of(equilibria.isolated,
                               [&](const Equilibrium& each) { return each.number == index++; });
}

std::optional<int> PhasePortrait::selectedEquilibrium(std::optional<int> chosenNumber) const {
    const std::vector<Equilibrium>& all = equilibria.isolated;
    if (const auto chosen = std::ranges::find(all, chosenNumber.value_or(-1), &Equilibrium::number);
        chosen != all.end())
        return static_cast<int>(chosen - all.begin());
    const Vector end = selectedOrbit() ? toVector(selectedOrbit()->endState()) : system.start();
    return equilibriumReached(system, all, end);
}

std::optional<int> equilibriumReached(const System& system, const std::vector<Equilibrium>& all,
                                      const Vector& end) {
    std::optional<int> best;
    double nearest = infinity;
    for (int k = 0; k < std::ssize(all); ++k) {
        const double distance =
            all[k].stability == Stability::Stable ? system.distance(all[k].state, end) : infinity;
        if (!(distance > nearest)) {
            nearest = distance;
            best = k;
        }
    }
    return best;
}

void PhasePortrait::run(Evaluator& evaluator, const double* state, double time) const {
    if (evaluator.readsPast()) {
        // The state may have been read at a fraction of a step, whose time is rounded.
        constexpr double tolerance = 1e-9;
        const auto passesThrough = [&](const Trajectory& orbit) {
            return toVector(orbit.stateAt(time))
                .isApprox(Eigen::Map<const Vector>(state, orbit.size()), tolerance);
        };
        const auto found = std::ranges::find_if(orbits, passesThrough);
        evaluator.setPast({});
        if (found != orbits.end())
            supplyPast(evaluator, *setup.model, setup.runSettings.parameters, *found);
    }
    evaluator.run(state, time);
}

Values PhasePortrait::quantitiesAt(const double* state, double time) const {
    Evaluator quantities(setup.model->symbols.quantityValues, setup.runSettings.parameters);
    run(quantities, state, time);
    Values values = quantities.results();
    for (int k = system.size(); k < quantities.size(); ++k)
        values[k] = quantities.beyondRounding(k);
    return values;
}

Text equilibriumLabel(int number) {
    return Text::symbol("E_" + std::to_string(number + 1));
}

Vector withoutCounters(const Model& model, Vector state) {
    state(model.epidemiology.counters.members()).setConstant(notANumber);
    return state;
}

bool isDiseaseFree(const Model& model, const Vector& state) {
    return state(model.epidemiology.declaredInfected()).isZero(0);
}

} // namespace epiphase
