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
Values beforeTheCases(const ChanceProblem& problem) {
    const Structure& structure = problem.system.model->structure;
    Values state = problem.inUnits(problem.start);
    for (const int variable : membersOf(structure.infected)) {
        if (const auto home = structure.homes[variable])
            state[*home] += state[variable];
        state[variable] = 0;
    }
    return state;
}

Values inHeads(Values state, const Values& headsPerUnit) {
    for (std::size_t i = 0; i < state.size(); ++i)
        state[i] *= headsPerUnit[i];
    state.push_back(0);
    return state;
}

/// Lineages in a population that changes by itself, or with the seasons.
class ChangingWorld {
public:
    ChangingWorld(const ChanceProblem& problem, Lineages& lineages, Trajectory healthy)
        : problem_(problem), lineages_(lineages), healthy_(std::move(healthy)) {}

    std::optional<Vector> extinction() {
        // By then a lineage that is left is all but safe.
        constexpr double safeGrowth = 1e5;
        constexpr double anOutbreak = 10;
        constexpr std::size_t mostSteps = 50'000;
        const double first = lineages_.casesIn(problem_.start).sum();
        Vector cases = lineages_.casesIn(problem_.start) / first;
        Values times{healthy_.startTime()};
        double height = 1;
        while (times.back() < healthy_.endTime() &&
               Range{1 / (safeGrowth * safeGrowth), safeGrowth}.contains(cases.sum())) {
            meet(times.back());
            const double next = std::min(times.back() + stepSize(), healthy_.endTime());
            cases = stepped(&Lineages::growthOf, cases, times.back(), next);
            height = std::max(height, cases.sum());
            times.push_back(next);
            if (!isSound_ || times.size() > mostSteps)
                return std::nullopt;
        }
        if (height > anOutbreak && cases.sum() < 1)
            return std::nullopt;
        Vector chances =
            problem_.system.usesTime ? Vector::Zero(lineages_.kinds()).eval() : lineages_.extinction();
        for (std::size_t k = times.size() - 1; k > 0; --k)
            chances = stepped(&Lineages::driftOf, chances, times[k], times[k - 1]);
        return chances.cwiseMax(0).cwiseMin(1).eval();
    }

private:
    [[nodiscard]] double stepSize() const {
        constexpr double shareOfALife = 0.1;
        constexpr double fewestSteps = 2000;
        return std::min(shareOfALife / std::max(lineages_.paces().high, 0.0),
                        (healthy_.endTime() - healthy_.startTime()) / fewestSteps);
    }

    void meet(double time) {
        isSound_ = lineages_.meet(inHeads(healthy_.stateAt(time), problem_.headsPerUnit), time) && isSound_;
    }

    /// The classical Runge–Kutta step. Either way in time, the slope is taken along the way.
    Vector stepped(Vector (Lineages::*slopeOf)(const Vector&) const, const Vector& values, double from,
                   double to) {
        const double span = std::abs(to - from);
        meet(from);
        const Vector first = (lineages_.*slopeOf)(values);
        meet(std::midpoint(from, to));
        const Vector second = (lineages_.*slopeOf)(values + span / 2 * first);
        const Vector third = (lineages_.*slopeOf)(values + span / 2 * second);
        meet(to);
        const Vector fourth = (lineages_.*slopeOf)(values + span * third);
        return values + span / 6 * (first + 2 * second + 2 * third + fourth);
    }

    const ChanceProblem& problem_;
    Lineages& lineages_;
    Trajectory healthy_;
    bool isSound_ = true;
};

std::optional<Vector> extinctionByKind(const ChanceProblem& problem, Lineages& lineages) {
    constexpr double lifetimes = 300;
    const Model& model = *problem.system.model;
    const Values before = beforeTheCases(problem);
    const double start = problem.times.low;
    if (!lineages.meet(inHeads(before, problem.headsPerUnit), start))
        return std::nullopt;
    const double horizon = std::max(lifetimes / lineages.paces().low, problem.times.width());
    Trajectory healthy =
        integrate(model.ode, problem.parameters, OrbitRequest{before, start, start + horizon},
                  {.tolerance = 1e-7, .mostSteps = 20'000});
    const double moved = (toVector(healthy.endState()) - toVector(before))(model.settlingVariables()).norm();
    if (!problem.system.usesTime && moved <= sliver * toVector(before).norm())
        return lineages.extinction();
    return healthy.steps() > 0 ? ChangingWorld(problem, lineages, std::move(healthy)).extinction()
                               : std::nullopt;
}

} // namespace

std::optional<double> minorOutbreakChance(const ChanceProblem& problem) {
    const Model& model = *problem.system.model;
    if (!problem.hasInfected() || !model.structure.staysFreeOfInfection || !model.events.empty())
        return std::nullopt;
    if (problem.isFreeOfInfection(problem.start))
        return 1;
    Lineages lineages(problem.system, problem.parameters);
    const auto chances = extinctionByKind(problem, lineages);
    return chances ? std::optional(chances->array().pow(lineages.casesIn(problem.start).array()).prod())
                   : std::nullopt;
}

OutbreakChances outbreakChancesAlong(const Scene& scene, int parameter, const Track& track,
                                     const TaskControl& control) {
    constexpr int steps = 400;
    // Only the ratio of the populations matters here, so nobody need be asked for their size.
    Scene sized = scene;
    if (needsPopulation(scene) && !chanceInEffect(scene).population)
        sized.chance.population = 1e6;
    const JumpSystem system(sized);
    DiseaseFreeFinder finder(*scene.model);
    Values parameters = scene.setting.parameters;
    OutbreakChances result{parameter, system.guessesVectors};
    for (int step = 0; step <= steps && control.reached(static_cast<double>(step) / steps); ++step) {
        parameters[parameter] = track.at(static_cast<double>(step) / steps);
        const auto healthy =
            finder.find(parameters, toVector(startingState(*scene.model, parameters, scene.selectedStart())));
        Lineages lineages(system, parameters);
        const Values sizes = Evaluator(system.headsPerUnit, parameters).results();
        const bool isKnown =
            healthy && lineages.meet(inHeads(toValues(healthy->state), sizes), scene.model->startTime);
        result.values.push_back(parameters[parameter]);
        result.chances.push_back(
            isKnown ? 1 - lineages.extinction()[lineages.kindOf(scene.model->structure.leading)]
                    : notANumber);
    }
    return result;
}

Start oneCaseStart(const Scene& scene) {
    const Model& model = *scene.model;
    const Structure& structure = model.structure;
    const Values& parameters = scene.setting.parameters;
    const double oneHost = 1 / JumpSystem(scene).headsPerUnitAt(parameters)[structure.leading];
    Start start = scene.selectedStart();
    const Vector present = toVector(scene.stateOf(start));
    const auto healthy =
        model.ode.autonomous ? DiseaseFreeFinder(model).find(parameters, present) : std::nullopt;
    Vector state = healthy ? healthy->state : everybodySusceptible(model, present);
    state[structure.leading] = oneHost;
    if (const auto home = structure.homes[structure.leading])
        state[*home] = std::max(state[*home] - oneHost, 0.0);
    for (int i = 0; i < model.size(); ++i)
        start.values[i] = model.isCounter(i) ? present[i] : roundToDigits(state[i], 12);
    return start;
}

} // namespace epiphase
