#pragma once

#include "core/analysis/stochastic/thinning.h"

namespace epiphase {

/// Many jumps in one step, by Anderson and Koyama's trapezoidal leap, which is of the second order. A jump
/// that concerns few individuals is still made alone, so nothing goes negative and die-outs keep their
/// chances.
class Leaping {
public:
    Leaping(const StochasticProblem& problem, SamplePath& samplePath);

    /// Call it when the walker begins a run.
    void reset();
    /// One leap, or some exact jumps where a leap would gain nothing.
    void step();

private:
    struct Channel {
        std::vector<int> gains{};
        std::vector<int> felt{}; ///< The compartments whose size it takes from, or that matter to a rate.
        double rate = 0;
        double laterRate = 0; ///< At the end of the longest leap, if all goes as expected.
        bool isRare = false;
    };

    /// Sorts the flows, and gives the longest leap in which no compartment turns over much.
    double readRates();
    [[nodiscard]] bool changesLittleIn(double span);
    /// The time by which the rare flows, changing evenly over the span, have added up to `hazard`.
    [[nodiscard]] double waitForRare(double hazard, double span) const;
    /// False if a compartment would go below zero.
    bool leap(double span);
    void move(int reaction, double amount, Values& counts) const;
    void makeRare(double shareOfSpan);

    const ReactionNetwork& system_;
    SamplePath& samplePath_;
    Thinning exact_;
    Evaluator rates_;
    Evaluator later_;
    Evaluator slopes_;
    BoundsEvaluator bounds_;
    std::vector<Channel> channels_;
    Values counts_;
    double total_ = 0;
    double rareTotal_ = 0;
    double span_ = infinity;
};

} // namespace epiphase
