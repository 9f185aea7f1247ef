#pragma once

#include "core/analysis/stochastic/thinning.h"

namespace epiphase {

/// Approximate stochastic simulation by tau-leaping (Gillespie 2001), in the second-order weak trapezoidal
/// form (Anderson and Koyama 2012). A critical reaction, which involves a small count, still fires one at a
/// time (Cao, Gillespie and Petzold 2005). Counts therefore stay non-negative, and extinction probabilities
/// are preserved.
class TauLeaping {
public:
    TauLeaping(const StochasticProblem& problem, SamplePath& samplePath);

    /// Call it when the sample path begins a run.
    void reset();
    /// Takes one leap, or several exact steps if a leap would be no faster.
    void step();

private:
    struct Channel {
        /// What it consumes, and those of its products on which a propensity depends.
        std::vector<int> limitingVariables{};
        double propensity = 0;
        double finalPropensity = 0; ///< Expected at the end of the longest leap.
        bool isCritical = false;
    };

    /// Evaluates the propensities and finds the critical reactions. Returns the longest leap within the limit
    /// on turnover.
    double classifyReactions();
    /// The leap condition: no propensity is expected to change much, and no event's condition to change sign.
    [[nodiscard]] bool meetsLeapCondition(double tau);
    /// The waiting time to the next critical reaction: the time at which their total propensity, taken as
    /// linear over the leap, integrates to `hazard`. It is infinite if that is after the leap.
    [[nodiscard]] double timeToCriticalReaction(double hazard, double tau) const;
    /// Fires the non-critical reactions in two half steps. Returns false if a count would become negative.
    bool leap(double tau);
    void applyFirings(int reaction, double firings, Values& counts) const;
    void fireCriticalReaction(double fractionOfLeap);

    const ReactionNetwork& network_;
    SamplePath& samplePath_;
    Thinning exact_;
    Evaluator propensities_;
    Evaluator laterPropensities_;
    Evaluator slopes_;
    BoundsEvaluator bounds_;
    std::vector<Channel> channels_;
    Values counts_;
    double totalPropensity_ = 0;
    double criticalPropensity_ = 0;
    double tau_ = infinity;
};

} // namespace epiphase
