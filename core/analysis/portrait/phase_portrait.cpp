#include "core/analysis/portrait/phase_portrait.h"

#include "core/analysis/portrait/numbering.h"

#include "core/solve/events.h"
#include <future>

namespace epiphase {
namespace {

/// Still far finer than a pixel, in a quarter of the steps.
constexpr double previewTolerance = 1e-5;
constexpr double previewEffort = 0.1;

/// Keeps the steps of all orbits together within about 250 MB.
int stepBudget(const ModelSetup& setup) {
    const double perStep =
        static_cast<double>(setup.runSettings.orbits.size() + 1) * (4 * setup.model->size() + 1);
    return static_cast<int>(std::min<double>(SolverOptions{}.maxSteps, 3e7 / perStep));
}

std::vector<Trajectory> integrateOnTwoThreads(const ModelSetup& setup, std::span<const OrbitRequest> requests,
                                              const SolverOptions& solverOptions, bool wereStiff) {
    const auto solve = [&](std::span<const OrbitRequest> some) {
        return integrateWithEvents(*setup.model, setup.runSettings.parameters, some, solverOptions);
    };
    // Up to eight orbits share one vector instruction, and gain nothing from a split. Stiff ones go singly.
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
    for (const InitialCondition& start : setup.runSettings.orbits) {
        const double from = start.time.value_or(model.dynamics.startTime);
        const double pastEnd = start.time ? std::min(from, model.dynamics.startTime)
                                          : 2 * model.dynamics.startTime - setup.endTime;
        forward.push_back({setup.stateOf(start), from, std::max(from, setup.endTime)});
        // A jump cannot be undone.
        const double wished = start.backward && model.dynamics.events.empty() ? pastEnd : from;
        backward.push_back({forward.back().state, from,
                            model.dynamics.past ? std::min(wished, model.dynamics.past->low) : wished});
    }
    SolverOptions solverOptions{.maxSteps = stepBudget(setup), .minSteps = 100, .stop = stop};
    if (preview)
        solverOptions.tolerance = previewTolerance;
    auto thresholdsFound =
        std::async(std::launch::async | std::launch::deferred, [&, own = system]() mutable {
            reproduction = findReproduction(own);
            if (hasQuickThresholds(model))
                thresholds = findAllThresholds(own, reproduction, setup.parameterRanges, {stop});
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

    // The past usually runs off to infinity, so unless the span asks for it, it is followed only while it can
    // be seen.
    if (!model.dynamics.past) {
        solverOptions.escapeBounds = system.escapeBounds(3);
        solverOptions.maxSteps /= 10;
    }
    pasts = integrate(model.dynamics.ode, setup.runSettings.parameters, backward, solverOptions);
}

bool PhasePortrait::isNumberedInOrder() const {
    int place = 0;
    return std::ranges::all_of(equilibria.isolated,
                               [&](const Equilibrium& each) { return each.number == place++; });
}

std::optional<int> PhasePortrait::selectedEquilibrium(std::optional<int> chosenNumber) const {
    const std::vector<Equilibrium>& all = equilibria.isolated;
    if (const auto chosen = std::ranges::find(all, chosenNumber.value_or(-1), &Equilibrium::number);
        chosen != all.end())
        return static_cast<int>(chosen - all.begin());
    const Vector end = selectedOrbit() ? toVector(selectedOrbit()->endState()) : system.start();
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

Values PhasePortrait::quantitiesAt(const double* state, double time) const {
    Evaluator quantities(setup.model->symbols.quantityValues, setup.runSettings.parameters);
    quantities.run(state, time);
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
