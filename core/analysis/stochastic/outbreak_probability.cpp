#include "core/analysis/stochastic/outbreak_probability.h"

#include "core/analysis/stochastic/branching_process.h"
#include "core/base/numbers.h"
#include "core/model/disease_free.h"
#include "core/model/population.h"
#include "core/solve/integrate.h"
#include <numeric>

namespace epiphase {
namespace {

/// The start with its cases back among the susceptibles, in the model's units.
Values beforeTheCases(const StochasticProblem& problem) {
    const Epidemiology& epidemiology = problem.system.model->epidemiology;
    Values state = problem.inUnits(problem.start);
    for (const int variable : epidemiology.infectedSet().members()) {
        if (const auto home = epidemiology.homes[variable])
            state[*home] += state[variable];
        state[variable] = 0;
    }
    return state;
}

Values inIndividuals(Values state, const Values& individualsPerUnit) {
    for (std::size_t i = 0; i < state.size(); ++i)
        state[i] *= individualsPerUnit[i];
    state.push_back(0);
    return state;
}

/// Lineages in a population that changes by itself, or with the seasons.
class ChangingWorld {
public:
    ChangingWorld(const StochasticProblem& problem, BranchingProcess& branching, Trajectory diseaseFree)
        : problem_(problem), branching_(branching), diseaseFree_(std::move(diseaseFree)) {}

    std::optional<Vector> extinctionProbabilities() {
        // By then a lineage that is left is all but safe.
        constexpr double safeGrowth = 1e5;
        constexpr double anOutbreak = 10;
        constexpr std::size_t maxSteps = 50'000;
        const double first = branching_.casesIn(problem_.start).sum();
        Vector cases = branching_.casesIn(problem_.start) / first;
        Values times{diseaseFree_.startTime()};
        double height = 1;
        while (times.back() < diseaseFree_.endTime() &&
               Range{1 / (safeGrowth * safeGrowth), safeGrowth}.contains(cases.sum())) {
            linearizeAt(times.back());
            const double next = std::min(times.back() + stepSize(), diseaseFree_.endTime());
            cases = stepped(&BranchingProcess::growthOf, cases, times.back(), next);
            height = std::max(height, cases.sum());
            times.push_back(next);
            if (!isSound_ || times.size() > maxSteps)
                return std::nullopt;
        }
        if (height > anOutbreak && cases.sum() < 1)
            return std::nullopt;
        Vector probabilities = problem_.system.usesTime ? Vector::Zero(branching_.typeCount()).eval()
                                                        : branching_.extinctionProbabilities();
        for (std::size_t k = times.size() - 1; k > 0; --k)
            probabilities =
                stepped(&BranchingProcess::backwardEquation, probabilities, times[k], times[k - 1]);
        return probabilities.cwiseMax(0).cwiseMin(1).eval();
    }

private:
    [[nodiscard]] double stepSize() const {
        constexpr double shareOfALife = 0.1;
        constexpr double minSteps = 2000;
        return std::min(shareOfALife / std::max(branching_.eventRateRange().high, 0.0),
                        (diseaseFree_.endTime() - diseaseFree_.startTime()) / minSteps);
    }

    void linearizeAt(double time) {
        isSound_ = branching_.linearizeAt(
                       inIndividuals(diseaseFree_.stateAt(time), problem_.individualsPerUnit), time) &&
                   isSound_;
    }

    /// The classical Runge–Kutta step. Either way in time, the slope is taken along the way.
    Vector stepped(Vector (BranchingProcess::*slopeOf)(const Vector&) const, const Vector& values,
                   double from, double to) {
        const double span = std::abs(to - from);
        linearizeAt(from);
        const Vector first = (branching_.*slopeOf)(values);
        linearizeAt(std::midpoint(from, to));
        const Vector second = (branching_.*slopeOf)(values + span / 2 * first);
        const Vector third = (branching_.*slopeOf)(values + span / 2 * second);
        linearizeAt(to);
        const Vector fourth = (branching_.*slopeOf)(values + span * third);
        return values + span / 6 * (first + 2 * second + 2 * third + fourth);
    }

    const StochasticProblem& problem_;
    BranchingProcess& branching_;
    Trajectory diseaseFree_;
    bool isSound_ = true;
};

std::optional<Vector> extinctionByKind(const StochasticProblem& problem, BranchingProcess& branching) {
    constexpr double lifetimes = 300;
    const Model& model = *problem.system.model;
    const Values before = beforeTheCases(problem);
    const double start = problem.times.low;
    if (!branching.linearizeAt(inIndividuals(before, problem.individualsPerUnit), start))
        return std::nullopt;
    const double horizon = std::max(lifetimes / branching.eventRateRange().low, problem.times.width());
    Trajectory diseaseFree =
        integrate(model.dynamics.ode, problem.parameters, OrbitRequest{before, start, start + horizon},
                  {.tolerance = 1e-7, .maxSteps = 20'000});
    const double moved =
        (toVector(diseaseFree.endState()) - toVector(before))(model.nonCounterVariables()).norm();
    if (!problem.system.usesTime && moved <= sliver * toVector(before).norm())
        return branching.extinctionProbabilities();
    return diseaseFree.steps() > 0
               ? ChangingWorld(problem, branching, std::move(diseaseFree)).extinctionProbabilities()
               : std::nullopt;
}

} // namespace

std::optional<double> minorOutbreakProbability(const StochasticProblem& problem) {
    const Model& model = *problem.system.model;
    if (!problem.hasInfected() || !model.epidemiology.hasInvariantDiseaseFreeSet ||
        !model.dynamics.events.empty())
        return std::nullopt;
    if (problem.isFreeOfInfection(problem.start))
        return 1;
    BranchingProcess branching(problem.system, problem.parameters);
    const auto probabilities = extinctionByKind(problem, branching);
    return probabilities
               ? std::optional(probabilities->array().pow(branching.casesIn(problem.start).array()).prod())
               : std::nullopt;
}

OutbreakProbabilities outbreakProbabilitiesAlong(const OutbreakProbabilityInput& input,
                                                 const TaskControl& control) {
    constexpr int steps = 400;
    // Only the ratio of the populations matters here, so nobody need be asked for their size.
    const auto& [parameter, parameterRange] = input.sweep;
    StochasticInput sized{input.problem, input.settings};
    if (needsPopulation(input.problem) && !effectiveStochasticSettings(sized).population)
        sized.settings.population = 1e6;
    const ReactionNetwork system(sized);
    DiseaseFreeFinder finder(*input.problem.model);
    Values parameters = input.problem.parameters;
    OutbreakProbabilities result{parameter, system.guessesVectors};
    for (int step = 0; step <= steps && control.reached(static_cast<double>(step) / steps); ++step) {
        parameters[parameter] = parameterRange.at(static_cast<double>(step) / steps);
        const auto diseaseFree = finder.find(
            parameters,
            toVector(initialState(*input.problem.model, parameters, input.problem.initialCondition)));
        BranchingProcess branching(system, parameters);
        const Values sizes = Evaluator(system.individualsPerUnit, parameters).results();
        const bool isKnown =
            diseaseFree && branching.linearizeAt(inIndividuals(toValues(diseaseFree->state), sizes),
                                                 input.problem.model->dynamics.startTime);
        result.values.push_back(parameters[parameter]);
        result.probabilities.push_back(isKnown ? 1 - branching.extinctionProbabilities()[branching.typeOf(
                                                         input.problem.model->epidemiology.leading)]
                                               : notANumber);
    }
    return result;
}

InitialCondition oneCaseInitialCondition(const StochasticInput& input) {
    const Model& model = *input.problem.model;
    const Epidemiology& epidemiology = model.epidemiology;
    const Values& parameters = input.problem.parameters;
    const double oneHost = 1 / ReactionNetwork(input).individualsPerUnitAt(parameters)[epidemiology.leading];
    InitialCondition start = input.problem.initialCondition;
    const Vector present = toVector(input.problem.initialState());
    const auto diseaseFree =
        model.dynamics.ode.autonomous ? DiseaseFreeFinder(model).find(parameters, present) : std::nullopt;
    Vector state = diseaseFree ? diseaseFree->state : everybodySusceptible(model, present);
    state[epidemiology.leading] = oneHost;
    if (const auto home = epidemiology.homes[epidemiology.leading])
        state[*home] = std::max(state[*home] - oneHost, 0.0);
    for (int i = 0; i < model.size(); ++i)
        start.values[i] = model.isCounter(i) ? present[i] : roundToDigits(state[i], 12);
    return start;
}

} // namespace epiphase
