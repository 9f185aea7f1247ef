#include "core/analysis/stochastic/branching_process.h"

namespace epiphase {
namespace {

struct BranchingProcessOptions {
    /// Each infected count is set to this and not to zero, since a propensity may be switched off when its
    /// source is empty.
    double infinitesimalCount = 1e-100;
    /// A smaller per-case rate is an artefact of that count, and is dropped.
    double minRate = 1e-40;
    /// Newton's method ends sooner if no probability rises by more than rounding error.
    int maxIterations = 100;
    /// A greater probability is taken as 1. At the threshold the root is double, and only half of its digits
    /// are accurate.
    double certainExtinction = 1 - 1e-7;
};
constexpr BranchingProcessOptions branchingOptions;

} // namespace

BranchingProcess::BranchingProcess(const ReactionNetwork& network, const Values& parameters)
    : network_(network), variables_(network.model->epidemiology.infectedSet().members()),
      perCaseRates_(network.perCaseRates, parameters) {}

int BranchingProcess::typeOf(int variable) const {
    return (network_.model->epidemiology.infectedSet() & (VariableSet::firstN(variable))).size();
}

bool BranchingProcess::linearizeAt(const Values& counts, double time) {
    const VariableSet infected = network_.model->epidemiology.infectedSet();
    Values state = counts;
    for (const int variable : variables_)
        state[variable] = branchingOptions.infinitesimalCount;
    perCaseRates_.run(state.data(), time);
    transitions_.clear();
    for (int type = 0; type < typeCount(); ++type) {
        for (int k = 0; k < network_.reactionCount(); ++k) {
            const Reaction& reaction = network_.reactions[k];
            const double rate = perCaseRates_[type * network_.reactionCount() + k];
            const bool stays = reaction.from != variables_[type];
            const auto offspring = reaction.to && infected.contains(*reaction.to)
                                       ? std::optional(typeOf(*reaction.to))
                                       : std::nullopt;
            if (std::abs(rate) < branchingOptions.minRate || (stays && !offspring))
                continue;
            if (!(rate > 0 && std::isfinite(rate)))
                return false;
            transitions_.push_back({type, stays, offspring, rate});
        }
    }
    return true;
}

Range BranchingProcess::eventRateRange() const {
    Vector sums = Vector::Zero(typeCount());
    for (const Transition& transition : transitions_)
        sums[transition.type] += transition.rate;
    Range range = Range::nothing();
    for (const double sum : sums)
        if (sum > 0)
            range.include(sum);
    return range;
}

Vector BranchingProcess::meanGrowth(const Vector& cases) const {
    Vector growth = Vector::Zero(typeCount());
    for (const Transition& transition : transitions_) {
        growth[transition.type] -= transition.stays ? 0 : transition.rate * cases[transition.type];
        if (transition.offspring)
            growth[*transition.offspring] += transition.rate * cases[transition.type];
    }
    return growth;
}

Vector BranchingProcess::backwardEquation(const Vector& probabilities) const {
    Vector derivative = Vector::Zero(typeCount());
    for (const Transition& transition : transitions_) {
        const double ofParent = probabilities[transition.type];
        derivative[transition.type] +=
            transition.rate * ((transition.stays ? ofParent : 1) *
                                   (transition.offspring ? probabilities[*transition.offspring] : 1) -
                               ofParent);
    }
    return derivative;
}

/// Newton's method from zero increases monotonically to the smallest fixed point.
Vector BranchingProcess::extinctionProbabilities() const {
    Vector probabilities = Vector::Zero(typeCount());
    for (int iteration = 0; iteration < branchingOptions.maxIterations; ++iteration) {
        Matrix jacobian = Matrix::Zero(typeCount(), typeCount());
        for (const Transition& transition : transitions_) {
            const double ofOffspring = transition.offspring ? probabilities[*transition.offspring] : 1;
            jacobian(transition.type, transition.type) +=
                transition.rate * ((transition.stays ? ofOffspring : 0) - 1);
            if (transition.offspring)
                jacobian(transition.type, *transition.offspring) +=
                    transition.rate * (transition.stays ? probabilities[transition.type] : 1);
        }
        const Vector newtonStep = -solve(jacobian, backwardEquation(probabilities));
        if (!(newtonStep.maxCoeff() > roundingSlack))
            break;
        probabilities = (probabilities + newtonStep).cwiseMin(1);
    }
    return (probabilities.array() > branchingOptions.certainExtinction).select(1, probabilities);
}

} // namespace epiphase
