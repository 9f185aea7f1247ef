#include "core/analysis/stochastic/stochastic_problem.h"

#include "core/base/capacity.h"
#include "core/solve/events.h"
#include "core/solve/quadrature.h"

#include <numeric>

namespace epiphase {
namespace {

/// Up to here an exact run takes about as long as one that leaps.
constexpr double maxExactJumps = 1e5;

double sumOver(VariableSet variables, std::span<const double> counts) {
    double sum = 0;
    for (const int variable : variables.members())
        sum += counts[variable];
    return sum;
}

VariableSet infectedHosts(const Epidemiology& epidemiology) {
    return epidemiology.populations.empty()
               ? VariableSet()
               : epidemiology.populations.front().members & epidemiology.infectedSet();
}

int largestOf(VariableSet variables, const Values& counts) {
    return std::ranges::max(variables.members(), {}, [&](int variable) { return counts[variable]; });
}

/// A trace of infection becomes one case, and each population keeps its total.
Values rounded(const ReactionNetwork& system, const Values& counts) {
    const Epidemiology& epidemiology = system.model->epidemiology;
    Values whole = counts;
    for (const int variable : (system.moving & ~VariableSet::of(system.cumulativeCases())).members())
        whole[variable] = std::round(counts[variable]);
    if (sumOver(epidemiology.infectedSet(), counts) > 0 && sumOver(epidemiology.infectedSet(), whole) == 0)
        whole[largestOf(epidemiology.infectedSet(), counts)] = 1;
    for (const Population& population : epidemiology.populations) {
        const VariableSet diseaseFree = population.members & ~epidemiology.infectedSet();
        const double excess =
            sumOver(population.members, whole) - std::round(sumOver(population.members, counts));
        if (!diseaseFree.empty() && whole[largestOf(diseaseFree, whole)] >= excess)
            whole[largestOf(diseaseFree, whole)] -= excess;
    }
    return whole;
}

Values initialCounts(const StochasticInput& input, const Values& individualsPerUnit, VariableSet moving) {
    const Model& model = *input.problem.model;
    Values counts = input.problem.initialState();
    for (int i = 0; i < model.size(); ++i) {
        counts[i] *= individualsPerUnit[i];
        if (moving.contains(i) && !Range{-sliver, capacity::individuals}.contains(counts[i]))
            throw InputError(
                Text::tr("The initial value of %1 is %2, which is not a valid number of individuals.")
                    .arg(Text::symbol(model.symbols.quantities[i]))
                    .arg(counts[i]));
    }
    return counts;
}

/// What the equations have done by the end of each step.
struct Expectation {
    double reactions = 0;
    double cases = 0;
    double infectedHosts = 0;
};

class Expecter {
public:
    explicit Expecter(const StochasticProblem& problem)
        : problem_(problem), system_(problem.system), rates_(system_.rates, problem.parameters),
          counts_(system_.size()) {}

    std::vector<Expectation> follow() {
        const Trajectory& orbit = problem_.equations;
        std::vector<Expectation> path{{0, problem_.start.back(), problem_.start.back()}};
        for (int step = 0; step < orbit.steps(); ++step) {
            Expectation next = path.back();
            forQuadraturePoints(orbit, {orbit.time(step), orbit.time(step + 1)}, counts_.data(),
                                [&](double time, double weight) { add(time, weight, next); });
            path.push_back(next);
        }
        return path;
    }

private:
    void add(double time, double weight, Expectation& sums) {
        for (int i = 0; i < system_.cumulativeCases(); ++i)
            counts_[i] *= problem_.individualsPerUnit[i];
        rates_.run(counts_.data(), time);
        double total = 0;
        for (int k = 0; k < system_.reactionCount(); ++k) {
            total += std::abs(rates_[k]);
            sums.cases +=
                system_.reactions[k].counted.contains(system_.cumulativeCases()) ? weight * rates_[k] : 0;
        }
        for (int k = 0; k < system_.reactionCount(); ++k)
            if (rates_[k] < -solverNoise * total && rates_[k] * problem_.times.width() < -solverNoise)
                throw InputError(Text::tr("The flow %1 is negative at $t$ = %2, and a propensity cannot be. "
                                          "Write it as a flow in the opposite direction.")
                                     .arg(nameOf(*system_.model, system_.reactions[k]))
                                     .arg(time));
        sums.reactions += weight * total;
        sums.infectedHosts = sumOver(infectedHosts(system_.model->epidemiology), counts_);
    }

    static constexpr double solverNoise = 1e-3;

    const StochasticProblem& problem_;
    const ReactionNetwork& system_;
    Evaluator rates_;
    Values counts_;
};

double casesAtFirstWave(const std::vector<Expectation>& path) {
    constexpr double nearly = 0.9;
    // A later wave may be higher, so the search ends where the infected have fallen to half of a height above
    // the start.
    double height = 0;
    for (const Expectation& now : path) {
        if (height > path.front().infectedHosts && now.infectedHosts < height / 2)
            break;
        height = std::max(height, now.infectedHosts);
    }
    const double level = std::lerp(path.front().infectedHosts, height, nearly);
    return std::ranges::find_if(path, [&](const Expectation& now) { return now.infectedHosts >= level; })
        ->cases;
}

} // namespace

StochasticProblem::StochasticProblem(const StochasticInput& input, const std::stop_token& stop)
    : system(input), parameters(input.problem.parameters),
      individualsPerUnit(system.individualsPerUnitAt(parameters)), times{std::min(input.problem.startTime(),
                                                                                  input.endTime),
                                                                         input.endTime} {
    constexpr double noticeable = 0.01;
    const Values asked = initialCounts(input, individualsPerUnit, system.moving);
    start = rounded(system, asked);
    for (const int variable : input.problem.model->epidemiology.infectedSet().members())
        startIsRounded =
            startIsRounded || std::abs(start[variable] - asked[variable]) > noticeable * asked[variable];
    start.push_back(sumOver(infectedHosts(input.problem.model->epidemiology), start));

    equations = integrateWithEvents(*input.problem.model, parameters,
                                    OrbitRequest{inUnits(start), times.low, times.high},
                                    {.tolerance = 1e-7, .stop = stop});
    const std::vector<Expectation> path = Expecter(*this).follow();
    if (equations.failed() && !stop.stop_requested())
        throw InputError(equations.failure());
    expectedJumps = path.back().reactions;
    method = expectedJumps <= maxExactJumps ? StochasticMethod::Exact : StochasticMethod::Leaping;
    casesOfAnOutbreak = std::max(std::midpoint(start.back(), casesAtFirstWave(path)), start.back() + 1);
}

Values StochasticProblem::inUnits(std::span<const double> counts) const {
    Values state(individualsPerUnit.size());
    for (std::size_t i = 0; i < state.size(); ++i)
        state[i] = counts[i] / individualsPerUnit[i];
    return state;
}

bool StochasticProblem::isFreeOfInfection(std::span<const double> counts) const {
    return hasInfected() && sumOver(system.model->epidemiology.infectedSet(), counts) == 0;
}

Text nameOf(const Model& model, const Reaction& reaction) {
    const auto symbol = [&](std::optional<int> end) {
        return Text::symbol(model.symbols.quantities[end.value()]);
    };
    if (reaction.from && reaction.to)
        return Text::tr("from %1 to %2").arg(symbol(reaction.from)).arg(symbol(reaction.to));
    return reaction.from ? Text::tr("out of %1").arg(symbol(reaction.from))
                         : Text::tr("into %1").arg(symbol(reaction.to));
}

} // namespace epiphase
