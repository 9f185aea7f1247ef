#pragma once

#include "core/analysis/stochastic/sample_path.h"
#include "core/language/expression/bounds.h"

namespace epiphase {

/// Exact jumps for any model, one run at a time. Jumps are proposed at a rate that bounds the true ones over
/// a window of time, and each is kept with the chance that makes up the difference (Lewis and Shedler 1979).
class Thinning {
public:
    Thinning(const StochasticProblem& problem, SamplePath& samplePath);

    /// Call it when the walker begins a run.
    void reset() { window_ = problem_.times.width(); }
    /// One proposal, or one window without any.
    void step();

private:
    /// Shortens the window until few proposals are lost in it and no condition can change unseen.
    double boundOverWindow();
    double addUpRates();

    const StochasticProblem& problem_;
    const ReactionNetwork& system_;
    SamplePath& samplePath_;
    Evaluator rates_;
    BoundsEvaluator bounds_;
    double window_ = 0;
};

/// Whether an event's condition may change within the bounds.
bool mayChangeCondition(const ReactionNetwork& system, const BoundsEvaluator& bounds);

} // namespace epiphase
