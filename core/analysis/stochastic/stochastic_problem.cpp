#include "core/analysis/stochastic/stochastic_problem.h"

#include "core/base/capacity.h"
#include "core/solve/events.h"
#include "core/solve/quadrature.h"

#include <numeric>

namespace epiphase {
namespace {

/// Up to this many reaction events, an exact run takes about as long as tau-leaping.
constexpr double maxExactReactions = 1e5;
/// An initial count that is negative by less than this is rounding error.
constexpr double negativeCountTolerance = 1e-9;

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

/// Rounds the counts to integers. An infection that would round to zero becomes one case, and each population
/// keeps its size.
Values roundedCounts(const ReactionNetwork& network, const Values& counts) {
    const Epidemiology& epidemiology = network.model->epidemiology;
    Values integers = counts;
    for (const int variable : (network.moving & ~VariableSet::of(network.cumulativeCases())).members())
        integers[variable] = std::round(counts[variable]);
    if (sumOver(epidemiology.infectedSet(), counts) > 0 && sumOver(epidemiology.infectedSet(), integers) == 0)
        integers[largestOf(epidemiology.infectedSet(), counts)] = 1;
    for (const Population& population : epidemiology.populations) {
        const VariableSet diseaseFree = population.members & ~epidemiology.infectedSet();
        const double excess =
            sumOver(population.members, integers) - std::round(sumOver(population.members, counts));
        if (!diseaseFree.empty() && integers[largestOf(diseaseFree, integers)] >= excess)
            integers[largestOf(diseaseFree, integers)] -= excess;
    }
    return integers;
}

Values initialCounts(const StochasticInput& input, const Values& individualsPerUnit, VariableSet moving) {
    const Model& model = *input.problem.model;
    Values counts = input.problem.initialState();
    for (int i = 0; i < model.size(); ++i) {
        counts[i] *= individualsPerUnit[i];
        if (moving.contains(i) && !Range{-negativeCountTolerance, capacity::individuals}.contains(counts[i]))
            throw InputError(
                Text::tr("The initial value of %1 is %2, which is not a valid number of individuals.")
                    .arg(Text::symbol(model.symbols.quantities[i]))
                    .arg(counts[i]));
    }
    return counts;
}

/// The cumulative reaction events and cases, and the prevalence, at one step of the deterministic solution.
struct Expectation {
    double reactions = 0;
    double cases = 0;
    double infectedHosts = 0;
};

/// Integrates the propensities along the deterministic solution.
class PropensityIntegrator {
public:
    explicit PropensityIntegrator(const StochasticProblem& problem)
        : problem_(problem), network_(problem.system),
          propensities_(network_.propensities, problem.parameters), counts_(network_.size()) {}

    std::vector<Expectation> integrateAlongSolution() {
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
        for (int i = 0; i < network_.cumulativeCases(); ++i)
            counts_[i] *= problem_.individualsPerUnit[i];
        propensities_.run(counts_.data(), time);
        double totalPropensity = 0;
        for (int k = 0; k < network_.reactionCount(); ++k) {
            totalPropensity += std::abs(propensities_[k]);
            sums.cases += network_.reactions[k].counted.contains(network_.cumulativeCases())
                              ? weight * propensities_[k]
                              : 0;
        }
        for (int k = 0; k < network_.reactionCount(); ++k)
            if (propensities_[k] < -negativeFlowTolerance * totalPropensity &&
                propensities_[k] * problem_.times.width() < -negativeFlowTolerance)
                throw InputError(Text::tr("The flow %1 is negative at $t$ = %2, and a propensity cannot be. "
                                          "Write it as a flow in the opposite direction.")
                                     .arg(nameOf(*network_.model, network_.reactions[k]))
                                     .arg(time));
        sums.reactions += weight * totalPropensity;
        sums.infectedHosts = sumOver(infectedHosts(network_.model->epidemiology), counts_);
    }

    /// A negative propensity is the solver's error unless it exceeds this fraction of the total, and amounts
    /// to more than this many reaction events over the time span.
    static constexpr double negativeFlowTolerance = 1e-3;

    const StochasticProblem& problem_;
    const ReactionNetwork& network_;
    Evaluator propensities_;
    Values counts_;
};

double casesAtFirstWave(const std::vector<Expectation>& path) {
    constexpr double fractionOfPeak = 0.9;
    // A later wave may be higher, so the search ends once the prevalence has risen and then fallen to half of
    // its peak.
    double peak = 0;
    for (const Expectation& now : path) {
        if (peak > path.front().infectedHosts && now.infectedHosts < peak / 2)
            break;
        peak = std::max(peak, now.infectedHosts);
    }
    const double threshold = std::lerp(path.front().infectedHosts, peak, fractionOfPeak);
    return std::ranges::find_if(path, [&](const Expectation& now) { return now.infectedHosts >= threshold; })
        ->cases;
}

} // namespace

StochasticProblem::StochasticProblem(const StochasticInput& input, const std::stop_token& stop)
    : system(input), parameters(input.problem.parameters),
      individualsPerUnit(system.individualsPerUnitAt(parameters)), times{std::min(input.problem.startTime(),
                                                                                  input.endTime),
                                                                         input.endTime} {
    constexpr double noticeableRounding = 0.01;
    constexpr double solverTolerance = 1e-7;
    const Values unrounded = initialCounts(input, individualsPerUnit, system.moving);
    start = roundedCounts(system, unrounded);
    for (const int variable : input.problem.model->epidemiology.infectedSet().members())
        startIsRounded = startIsRounded || std::abs(start[variable] - unrounded[variable]) >
                                               noticeableRounding * unrounded[variable];
    start.push_back(sumOver(infectedHosts(input.problem.model->epidemiology), start));

    equations = advanceWithEvents(*input.problem.model, parameters,
                                  OrbitRequest{inUnits(start), times.low, times.high},
                                  {.tolerance = solverTolerance, .stop = stop});
    const std::vector<Expectation> path = PropensityIntegrator(*this).integrateAlongSolution();
    if (equations.failed() && !stop.stop_requested())
        throw InputError(equations.failure());
    expectedReactions = path.back().reactions;
    method = expectedReactions <= maxExactReactions ? StochasticMethod::Exact : StochasticMethod::Leaping;
    majorOutbreakCases = std::max(std::midpoint(start.back(), casesAtFirstWave(path)), start.back() + 1);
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
    const auto sumOf = [&](const std::vector<Reaction::Amount>& side) {
        std::vector<Text> terms;
        for (const auto& [variable, count] : side)
            terms.push_back(Text::join({count > 1 ? Text::number(count, 7) : Text{},
                                        Text::symbol(model.symbols.quantities[variable])},
                                       " "));
        return Text::join(terms, " + ");
    };
    if (reaction.reactants.empty())
        return Text::tr("into %1").arg(sumOf(reaction.products));
    if (reaction.products.empty())
        return Text::tr("out of %1").arg(sumOf(reaction.reactants));
    return Text::tr("from %1 to %2").arg(sumOf(reaction.reactants)).arg(sumOf(reaction.products));
}

} // namespace epiphase
