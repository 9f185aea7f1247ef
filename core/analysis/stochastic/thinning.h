#pragma once

#include "core/analysis/stochastic/sample_path.h"
#include "core/language/expression/bounds.h"

namespace epiphase {

/// Exact stochastic simulation with time-dependent propensities, by thinning (Lewis and Shedler 1979).
/// Reactions are proposed at a rate that bounds the total propensity over a window of time, and each is
/// accepted with probability propensity / bound. The bound comes from interval arithmetic. Without time
/// dependence this is Gillespie's direct method.
class Thinning {
public:
    Thinning(const StochasticProblem& problem, SamplePath& samplePath);

    /// Call it when the sample path begins a run.
    void reset() { window_ = problem_.times.width(); }
    /// Advances to the next proposal, or to the end of a window that has none.
    void step();

private:
    /// Shortens the window until few proposals would be rejected and no event's condition can change within
    /// it. Returns an upper bound on the total propensity there.
    double boundOverWindow();
    double totalPropensity();

    const StochasticProblem& problem_;
    const ReactionNetwork& network_;
    SamplePath& samplePath_;
    Evaluator propensities_;
    BoundsEvaluator bounds_;
    double window_ = 0;
};

/// Whether an event's condition may change within the bounds.
bool mayChangeCondition(const ReactionNetwork& network, const BoundsEvaluator& bounds);

} // namespace epiphase
