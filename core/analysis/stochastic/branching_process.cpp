#include "core/analysis/stochastic/branching_process.h"

namespace epiphase {
namespace {

/// A smaller rate is owed to the traces alone.
constexpr double rateOfTraces = 1e-40;
/// Next to nobody.
constexpr double trace = 1e-100;

} // namespace

BranchingProcess::BranchingProcess(const ReactionNetwork& system, const Values& parameters)
    : system_(system), variables_(system.model->epidemiology.infectedSet().members()),
      perCase_(system.perCase, parameters) {}

int BranchingProcess::typeOf(int variable) const {
    return (system_.model->epidemiology.infectedSet() & (VariableSet::firstN(variable))).size();
}

bool BranchingProcess::linearizeAt(const Values& counts, double time) {
    const VariableSet infected = system_.model->epidemiology.infectedSet();
    // A trace of each, for a loss is barred from an empty compartment.
    Values traces = counts;
    for (const int variable : variables_)
        traces[variable] = trace;
    perCase_.run(traces.data(), time);
    transitions_.clear();
    for (int type = 0; type < typeCount(); ++type) {
        for (int k = 0; k < system_.reactionCount(); ++k) {
            const Reaction& reaction = system_.reactions[k];
            const double rate = perCase_[type * system_.reactionCount() + k];
            const bool stays = reaction.from != variables_[type];
            const auto child = reaction.to && infected.contains(*reaction.to)
                                   ? std::optional(typeOf(*reaction.to))
                                   : std::nullopt;
            if (std::abs(rate) < rateOfTraces || (stays && !child))
                continue;
            if (!(rate > 0 && std::isfinite(rate)))
                return false;
            transitions_.push_back({type, stays, child, rate});
        }
    }
    return true;
}

Range BranchingProcess::eventRateRange() const {
    Vector sums = Vector::Zero(typeCount());
    for (const Transition& transition : transitions_)
        sums[transition.type] += transition.rate;
    Range eventRateRange = Range::nothing();
    for (const double sum : sums)
        if (sum > 0)
            eventRateRange.include(sum);
    return eventRateRange;
}

Vector BranchingProcess::growthOf(const Vector& cases) const {
    Vector growth = Vector::Zero(typeCount());
    for (const Transition& transition : transitions_) {
        growth[transition.type] -= transition.stays ? 0 : transition.rate * cases[transition.type];
        if (transition.child)
            growth[*transition.child] += transition.rate * cases[transition.type];
    }
    return growth;
}

Vector BranchingProcess::backwardEquation(const Vector& probabilities) const {
    Vector drift = Vector::Zero(typeCount());
    for (const Transition& transition : transitions_) {
        const double own = probabilities[transition.type];
        drift[transition.type] +=
            transition.rate *
            ((transition.stays ? own : 1) * (transition.child ? probabilities[*transition.child] : 1) - own);
    }
    return drift;
}

/// From zero, Newton's method rises to the least solution, which is the one that is the chance.
Vector BranchingProcess::extinctionProbabilities() const {
    constexpr int maxSteps = 100;
    Vector probabilities = Vector::Zero(typeCount());
    for (int step = 0; step < maxSteps; ++step) {
        Matrix slopes = Matrix::Zero(typeCount(), typeCount());
        for (const Transition& transition : transitions_) {
            const double ofChild = transition.child ? probabilities[*transition.child] : 1;
            slopes(transition.type, transition.type) +=
                transition.rate * ((transition.stays ? ofChild : 0) - 1);
            if (transition.child)
                slopes(transition.type, *transition.child) +=
                    transition.rate * (transition.stays ? probabilities[transition.type] : 1);
        }
        const Vector rise = -solve(slopes, backwardEquation(probabilities));
        if (!(rise.maxCoeff() > roundingSlack))
            break;
        probabilities = (probabilities + rise).cwiseMin(1);
    }
    // At the threshold the root is double, and only half of its digits can be had.
    constexpr double nearlyCertain = 1 - 1e-7;
    return (probabilities.array() > nearlyCertain).select(1, probabilities);
}

} // namespace epiphase
