#include "core/analysis/stochastic/run_summary.h"

#include "core/analysis/stochastic/conserving_reactions.h"
#include "core/base/linear_algebra.h"
#include "core/language/expression/calculus.h"

namespace epiphase {
namespace {

/// An extinction probability this near to 1 counts as 1.
constexpr double certainExtinctionTolerance = 1e-6;

/// The equations cannot distinguish shedding from a transition that is part of a larger loss, but the two
/// give different extinction probabilities.
void noteShedding(const ReactionNetwork& network, std::vector<Text>& notes) {
    const Model& model = *network.model;
    const VariableSet infected = model.epidemiology.infectedSet();
    for (const Flow& flow : model.epidemiology.flows) {
        const VariableSet source = model.graph[flow.rate].variables;
        if (flow.from || !(infected & ~source).contains(flow.to.value()) || !source.isSingleton() ||
            !source.intersects(infected) || !isAffine(model.graph, flow.rate))
            continue;
        if (model.dynamics.reactionVariables().contains(*flow.to))
            continue;
        const int shedder = source.first();
        if (std::ranges::none_of(network.reactions, [&](const Reaction& reaction) {
                return reaction.losses().contains(shedder) && reaction.gains().contains(*flow.to);
            }))
            notes.push_back(Text::tr("%1 is taken to produce %2 without being consumed. For a transition, "
                                     "write the same term in both equations.")
                                .arg(Text::symbol(model.symbols.quantities[shedder]))
                                .arg(Text::symbol(model.symbols.quantities[*flow.to])));
    }
}

std::vector<Text> notesOn(const StochasticProblem& problem, std::span<const StochasticRun> runs) {
    const Model& model = *problem.system.model;
    std::vector<Text> notes;
    if (problem.startIsRounded) {
        std::vector<Text> cases;
        for (const int variable : model.epidemiology.infectedSet().members())
            cases.push_back(Text::tr("%1 in %2")
                                .arg(problem.start[variable], 12)
                                .arg(Text::symbol(model.symbols.quantities[variable])));
        notes.push_back(
            Text::tr("The initial values are rounded to integers: %1.").arg(Text::join(cases, ", ")));
    }
    noteShedding(problem.system, notes);
    for (const ConservationLaw& law : lawsKeptOnAverage(model, problem.system.reactions))
        notes.push_back(
            Text::tr(
                "The runs conserve %1 only on average, because individuals enter and leave it separately.")
                .arg(model.formulaOf(law)));
    if (problem.system.guessesVectors)
        notes.push_back(Text::tr("The number of vectors is not given, so one per host is assumed."));
    for (const StochasticRun& run : runs) {
        if (!run.negativeReaction)
            continue;
        notes.push_back(Text::tr("In some runs the flow %1 became negative, and was taken as zero.")
                            .arg(nameOf(model, problem.system.reactions[*run.negativeReaction])));
        break;
    }
    return notes;
}

} // namespace

RunSummary::RunSummary(const StochasticProblem& problem, std::optional<double> minorProbability,
                       std::span<const StochasticRun> runs)
    : method(problem.method), theory(minorProbability), notes(notesOn(problem, runs)) {
    if (!runs.empty() && runs.back().termination != StochasticRun::Termination::Finished) {
        failure = runs.back().failure();
        runs = runs.first(runs.size() - 1);
    }
    count = static_cast<int>(runs.size());
    Matrix finalStates(problem.individualsPerUnit.size(), count);
    for (int k = 0; k < count; ++k) {
        const Values& counts = runs[k].counts;
        const bool isExtinct = problem.isFreeOfInfection(counts);
        // Below the threshold there is no major outbreak, so every extinction counts as early.
        diedEarly.push_back(isExtinct && (counts.back() < problem.majorOutbreakCases ||
                                          theory > 1 - certainExtinctionTolerance));
        extinct += isExtinct ? 1 : 0;
        early += diedEarly.back() ? 1 : 0;
        cases.push_back(counts.back());
        finalStates.col(k) = toVector(problem.inUnits(counts));
    }
    if (count == 0)
        return;
    const Vector mean = finalStates.rowwise().mean();
    means = toValues(mean);
    deviations = toValues(
        ((finalStates.colwise() - mean).rowwise().squaredNorm() / std::max(count - 1, 1)).cwiseSqrt());
}

} // namespace epiphase
