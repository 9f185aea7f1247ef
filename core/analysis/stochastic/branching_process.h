#pragma once

#include "core/analysis/stochastic/reaction_network.h"
#include "core/base/linear_algebra.h"

namespace epiphase {

/// The multi-type branching process that approximates the start of an outbreak, when cases are few and act
/// independently (Allen and van den Driessche 2013). Its types are the infected variables, in their order.
class BranchingProcess {
public:
    BranchingProcess(const ReactionNetwork& network, const Values& parameters);

    /// Sets the per-case rates to the derivatives of the propensities at these counts, without their
    /// infection. Returns false if a rate is negative or undefined.
    bool linearizeAt(const Values& counts, double time);
    [[nodiscard]] int typeCount() const { return static_cast<int>(variables_.size()); }
    /// The range over the types of the total rate of a case's transitions. Types without any are omitted.
    [[nodiscard]] Range eventRateRange() const;
    /// The time derivative of the expected number of cases of each type.
    [[nodiscard]] Vector meanGrowth(const Vector& cases) const;
    /// The Kolmogorov backward equation: the derivative of each type's extinction probability as the time of
    /// its introduction moves into the past.
    [[nodiscard]] Vector backwardEquation(const Vector& probabilities) const;
    /// The extinction probabilities for constant rates: the smallest fixed point of the offspring generating
    /// function.
    [[nodiscard]] Vector extinctionProbabilities() const;
    /// The counts of the infected variables, by type.
    [[nodiscard]] Vector casesIn(const Values& counts) const { return toVector(counts)(variables_); }
    [[nodiscard]] int typeOf(int variable) const;

private:
    /// At this rate a case of this type is replaced by its offspring. It is among them if it infects or
    /// sheds.
    struct Birth {
        int type = 0;
        double rate = 0;
        std::vector<Reaction::Amount> offspring{}; ///< By type.
    };

    /// The probability that all the offspring's lineages die out. With `without`, one of that type is left
    /// out.
    [[nodiscard]] static double allDieOut(const Birth& birth, const Vector& probabilities, int without = -1);

    const ReactionNetwork& network_;
    std::vector<int> variables_;
    Evaluator perCaseRates_;
    std::vector<Birth> births_;
};

} // namespace epiphase
