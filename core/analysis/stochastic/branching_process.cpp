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
    births_.clear();
    for (int type = 0; type < typeCount(); ++type) {
        for (int k = 0; k < network_.reactionCount(); ++k) {
            const double rate = perCaseRates_[type * network_.reactionCount() + k];
            if (std::abs(rate) < branchingOptions.minRate)
                continue;
            Birth birth{type, rate, {{type, 1}}};
            bool changesCases = false;
            for (const auto& [variable, count] : network_.stoichiometry[k]) {
                changesCases = changesCases || infected.contains(variable);
                if (variable == variables_[type])
                    birth.offspring.front().count += count;
                else if (infected.contains(variable))
                    birth.offspring.push_back({typeOf(variable), count});
            }
            if (!changesCases)
                continue;
            const auto isNegative = [](Reaction::Amount amount) { return amount.count < 0; };
            if (!(rate > 0 && std::isfinite(rate)) || std::ranges::any_of(birth.offspring, isNegative))
                return false;
            births_.push_back(std::move(birth));
        }
    }
    return true;
}

double BranchingProcess::allDieOut(const Birth& birth, const Vector& probabilities, int without) {
    double product = 1;
    for (const auto& [type, count] : birth.offspring)
        if (const int exponent = count - (type == without ? 1 : 0); exponent > 0)
            product *= exponent == 1 ? probabilities[type] : std::pow(probabilities[type], exponent);
    return product;
}

Range BranchingProcess::eventRateRange() const {
    Vector sums = Vector::Zero(typeCount());
    for (const Birth& birth : births_)
        sums[birth.type] += birth.rate;
    Range range = Range::nothing();
    for (const double sum : sums)
        if (sum > 0)
            range.include(sum);
    return range;
}

Vector BranchingProcess::meanGrowth(const Vector& cases) const {
    Vector growth = Vector::Zero(typeCount());
    for (const Birth& birth : births_) {
        const double occurrences = birth.rate * cases[birth.type];
        growth[birth.type] -= occurrences;
        for (const auto& [type, count] : birth.offspring)
            growth[type] += count * occurrences;
    }
    return growth;
}

Vector BranchingProcess::backwardEquation(const Vector& probabilities) const {
    Vector derivative = Vector::Zero(typeCount());
    for (const Birth& birth : births_)
        derivative[birth.type] += birth.rate * (allDieOut(birth, probabilities) - probabilities[birth.type]);
    return derivative;
}

/// Newton's method from zero increases monotonically to the smallest fixed point.
Vector BranchingProcess::extinctionProbabilities() const {
    Vector probabilities = Vector::Zero(typeCount());
    for (int iteration = 0; iteration < branchingOptions.maxIterations; ++iteration) {
        Matrix jacobian = Matrix::Zero(typeCount(), typeCount());
        for (const Birth& birth : births_) {
            jacobian(birth.type, birth.type) -= birth.rate;
            for (const auto& [type, count] : birth.offspring)
                jacobian(birth.type, type) += birth.rate * count * allDieOut(birth, probabilities, type);
        }
        const Vector newtonStep = -solve(jacobian, backwardEquation(probabilities));
        if (!(newtonStep.maxCoeff() > roundingSlack))
            break;
        probabilities = (probabilities + newtonStep).cwiseMin(1);
    }
    return (probabilities.array() > branchingOptions.certainExtinction).select(1, probabilities);
}

} // namespace epiphase
