#include "core/analysis/stochastic/outbreak_probability.h"

#include "core/analysis/stochastic/branching_process.h"
#include "core/base/numbers.h"
#include "core/model/disease_free.h"
#include "core/model/population.h"
#include "core/solve/integrate.h"
#include <numeric>

namespace epiphase {
namespace {

struct ExtinctionOptions {
    /// The disease-free solution is followed for at least this many mean lifetimes of the slowest type.
    double lifetimes = 300;
    double solverTolerance = 1e-7;
    int maxSolverSteps = 20'000;
    /// It is constant if its end differs from its initial state by at most this fraction.
    double stationaryTolerance = 1e-9;
    /// Once the expected cases have grown by this factor, or fallen by its square, the outcome is decided.
    double decisiveGrowth = 1e5;
    /// If they grow by this factor and then fall below their initial number, there is no result.
    double outbreakGrowth = 10;
    /// A Runge–Kutta step is at most this fraction of the shortest mean lifetime, and at most the horizon
    /// divided by `minSteps`.
    double stepPerLifetime = 0.1;
    double minSteps = 2000;
    std::size_t maxSteps = 50'000;
};
constexpr ExtinctionOptions extinctionOptions;

/// The initial state with its cases returned to the susceptibles, in the model's units.
Values initialStateWithoutCases(const StochasticProblem& problem) {
    const Epidemiology& epidemiology = problem.system.model->epidemiology;
    Values state = problem.inUnits(problem.start);
    for (const int variable : epidemiology.infectedSet().members()) {
        if (const auto home = epidemiology.susceptibleOrigins[variable])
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

/// The branching process with time-dependent rates, as under seasonal forcing or in a growing population. The
/// expected cases are integrated forward to find a horizon, and the Kolmogorov backward equation is
/// integrated back from there (Bacaër and Ait Dads 2014).
class InhomogeneousBranchingProcess {
public:
    InhomogeneousBranchingProcess(const StochasticProblem& problem, BranchingProcess& branching,
                                  Trajectory diseaseFree)
        : problem_(problem), branching_(branching), diseaseFree_(std::move(diseaseFree)) {}

    std::optional<Vector> extinctionProbabilities() {
        constexpr Range undecided{1 / (extinctionOptions.decisiveGrowth * extinctionOptions.decisiveGrowth),
                                  extinctionOptions.decisiveGrowth};
        const double initialCases = branching_.casesIn(problem_.start).sum();
        Vector cases = branching_.casesIn(problem_.start) / initialCases;
        Values times{diseaseFree_.startTime()};
        double peakCases = 1;
        while (times.back() < diseaseFree_.endTime() && undecided.contains(cases.sum())) {
            linearizeAt(times.back());
            const double next = std::min(times.back() + stepSize(), diseaseFree_.endTime());
            cases = rungeKuttaStep(&BranchingProcess::meanGrowth, cases, times.back(), next);
            peakCases = std::max(peakCases, cases.sum());
            times.push_back(next);
            if (!ratesAreValid_ || times.size() > extinctionOptions.maxSteps)
                return std::nullopt;
        }
        if (peakCases > extinctionOptions.outbreakGrowth && cases.sum() < 1)
            return std::nullopt;
        Vector probabilities = problem_.system.usesTime ? Vector::Zero(branching_.typeCount()).eval()
                                                        : branching_.extinctionProbabilities();
        for (std::size_t k = times.size() - 1; k > 0; --k)
            probabilities =
                rungeKuttaStep(&BranchingProcess::backwardEquation, probabilities, times[k], times[k - 1]);
        return probabilities.cwiseMax(0).cwiseMin(1).eval();
    }

private:
    [[nodiscard]] double stepSize() const {
        return std::min(extinctionOptions.stepPerLifetime / std::max(branching_.eventRateRange().high, 0.0),
                        (diseaseFree_.endTime() - diseaseFree_.startTime()) / extinctionOptions.minSteps);
    }

    void linearizeAt(double time) {
        ratesAreValid_ = branching_.linearizeAt(
                             inIndividuals(diseaseFree_.stateAt(time), problem_.individualsPerUnit), time) &&
                         ratesAreValid_;
    }

    /// One step of the classical Runge–Kutta method. For a backward step, `slopeOf` is the derivative with
    /// respect to reversed time.
    Vector rungeKuttaStep(Vector (BranchingProcess::*slopeOf)(const Vector&) const, const Vector& values,
                          double from, double to) {
        const double span = std::abs(to - from);
        linearizeAt(from);
        const Vector k1 = (branching_.*slopeOf)(values);
        linearizeAt(std::midpoint(from, to));
        const Vector k2 = (branching_.*slopeOf)(values + span / 2 * k1);
        const Vector k3 = (branching_.*slopeOf)(values + span / 2 * k2);
        linearizeAt(to);
        const Vector k4 = (branching_.*slopeOf)(values + span * k3);
        return values + span / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
    }

    const StochasticProblem& problem_;
    BranchingProcess& branching_;
    Trajectory diseaseFree_;
    bool ratesAreValid_ = true;
};

std::optional<Vector> extinctionByType(const StochasticProblem& problem, BranchingProcess& branching) {
    const Model& model = *problem.system.model;
    const Values uninfected = initialStateWithoutCases(problem);
    const double startTime = problem.times.low;
    if (!branching.linearizeAt(inIndividuals(uninfected, problem.individualsPerUnit), startTime))
        return std::nullopt;
    const double horizon =
        std::max(extinctionOptions.lifetimes / branching.eventRateRange().low, problem.times.width());
    Trajectory diseaseFree = integrate(
        model.dynamics.ode, problem.parameters, OrbitRequest{uninfected, startTime, startTime + horizon},
        {.tolerance = extinctionOptions.solverTolerance, .maxSteps = extinctionOptions.maxSolverSteps});
    const double displacement =
        (toVector(diseaseFree.endState()) - toVector(uninfected))(model.nonCounterVariables()).norm();
    if (!problem.system.usesTime &&
        displacement <= extinctionOptions.stationaryTolerance * toVector(uninfected).norm())
        return branching.extinctionProbabilities();
    return diseaseFree.steps() > 0 ? InhomogeneousBranchingProcess(problem, branching, std::move(diseaseFree))
                                         .extinctionProbabilities()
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
    const auto probabilities = extinctionByType(problem, branching);
    return probabilities
               ? std::optional(probabilities->array().pow(branching.casesIn(problem.start).array()).prod())
               : std::nullopt;
}

OutbreakProbabilities outbreakProbabilitiesAlong(const OutbreakProbabilityInput& input,
                                                 const TaskControl& control) {
    constexpr int steps = 400;
    // Only the ratio of the populations matters here, so any size will do if none is given.
    constexpr double nominalPopulation = 1e6;
    const auto& [parameter, range] = input.sweep;
    StochasticInput sized{input.problem, input.settings};
    if (needsPopulation(input.problem) && !effectiveStochasticSettings(sized).population)
        sized.settings.population = nominalPopulation;
    const ReactionNetwork network(sized);
    DiseaseFreeFinder finder(*input.problem.model);
    Values parameters = input.problem.parameters;
    OutbreakProbabilities result{parameter, network.guessesVectors};
    for (int step = 0; step <= steps && control.reached(static_cast<double>(step) / steps); ++step) {
        parameters[parameter] = range.at(static_cast<double>(step) / steps);
        const auto diseaseFree = finder.find(
            parameters,
            toVector(initialState(*input.problem.model, parameters, input.problem.initialCondition)));
        BranchingProcess branching(network, parameters);
        const Values sizes = Evaluator(network.individualsPerUnit, parameters).results();
        const bool isKnown =
            diseaseFree && branching.linearizeAt(inIndividuals(toValues(diseaseFree->state), sizes),
                                                 input.problem.model->dynamics.startTime);
        result.values.push_back(parameters[parameter]);
        const int indexCase = input.problem.model->epidemiology.leading;
        result.probabilities.push_back(
            isKnown ? 1 - branching.extinctionProbabilities()[branching.typeOf(indexCase)] : notANumber);
    }
    return result;
}

InitialCondition oneCaseInitialCondition(const StochasticInput& input) {
    const Model& model = *input.problem.model;
    const Epidemiology& epidemiology = model.epidemiology;
    const Values& parameters = input.problem.parameters;
    const double oneHost = 1 / ReactionNetwork(input).individualsPerUnitAt(parameters)[epidemiology.leading];
    InitialCondition initialCondition = input.problem.initialCondition;
    const Vector initial = toVector(input.problem.initialState());
    const auto diseaseFree =
        model.dynamics.ode.autonomous ? DiseaseFreeFinder(model).find(parameters, initial) : std::nullopt;
    Vector state = diseaseFree ? diseaseFree->state : fullySusceptible(model, initial);
    state[epidemiology.leading] = oneHost;
    if (const auto home = epidemiology.susceptibleOrigins[epidemiology.leading])
        state[*home] = std::max(state[*home] - oneHost, 0.0);
    for (int i = 0; i < model.size(); ++i)
        initialCondition.values[i] = model.isCounter(i) ? initial[i] : roundToDigits(state[i], 12);
    return initialCondition;
}

} // namespace epiphase
