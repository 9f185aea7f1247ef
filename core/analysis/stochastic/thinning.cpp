#include "core/analysis/stochastic/thinning.h"

namespace epiphase {

namespace {

struct ThinningOptions {
    /// A window is accepted if at most this many proposals are expected to be rejected in it, or if the upper
    /// bound on the total propensity is at most `maxBoundRatio` times the lower.
    double maxRejections = 1;
    double maxBoundRatio = 1.25;
    /// A window is divided by this until it is accepted.
    double windowDivisor = 4;
    /// The window grows by this factor when it passes without a proposal.
    double windowGrowth = 2;
};
constexpr ThinningOptions thinningOptions;

} // namespace

bool mayChangeCondition(const ReactionNetwork& network, const BoundsEvaluator& bounds) {
    for (int k = network.reactionCount(); k < network.propensities.size(); ++k)
        if (bounds[k].width() > 0 && bounds[k].contains(0))
            return true;
    return false;
}

Thinning::Thinning(const StochasticProblem& problem, SamplePath& samplePath)
    : problem_(problem), network_(problem.system), samplePath_(samplePath),
      propensities_(network_.propensities, problem.parameters),
      bounds_(network_.propensities, problem.parameters) {}

double Thinning::totalPropensity() {
    propensities_.run(samplePath_.run.counts.data(), samplePath_.run.time);
    double total = 0;
    for (int k = 0; k < network_.reactionCount(); ++k)
        total += std::max(propensities_[k], 0.0);
    for (int k = 0; k < network_.reactionCount(); ++k)
        if (propensities_[k] < 0)
            samplePath_.notePropensity(k, propensities_[k], total);
    return total;
}

double Thinning::boundOverWindow() {
    const double now = samplePath_.run.time;
    const double shortest = roundingSlack * problem_.times.magnitude();
    for (window_ = std::max(std::min(window_, samplePath_.nextStop() - now), shortest);;
         window_ /= thinningOptions.windowDivisor) {
        bounds_.run(samplePath_.run.counts.data(), {now, now + window_});
        Range total{0, 0};
        for (int k = 0; k < network_.reactionCount(); ++k) {
            total.low += std::max(bounds_[k].low, 0.0);
            total.high += std::max(bounds_[k].high, 0.0);
        }
        const bool isTight =
            total.width() * window_ <= thinningOptions.maxRejections ||
            (total.high <= thinningOptions.maxBoundRatio * total.low && std::isfinite(total.high));
        if (isTight && !mayChangeCondition(network_, bounds_))
            return total.high;
        // A formula such as t/t has no bounds at one instant, and still has values around it.
        if (window_ <= shortest)
            return std::isfinite(total.high) ? total.high : totalPropensity();
    }
}

void Thinning::step() {
    StochasticRun& run = samplePath_.run;
    const double bound = network_.usesTime ? boundOverWindow() : totalPropensity();
    if (!std::isfinite(bound)) {
        run.termination = StochasticRun::Termination::NotANumber;
        return;
    }
    const double limit =
        network_.usesTime ? std::min(run.time + window_, samplePath_.nextStop()) : samplePath_.nextStop();
    const double proposed = run.time + samplePath_.random.exponential() / bound;
    double choice = samplePath_.random.uniform() * bound;
    samplePath_.waitUntil(std::min(proposed, limit));
    ++run.jumps;
    if (proposed >= limit) {
        window_ *= thinningOptions.windowGrowth;
        return samplePath_.processEvents();
    }
    if (network_.usesTime && !std::isfinite(totalPropensity()))
        run.termination = StochasticRun::Termination::NotANumber;
    for (int k = 0; k < network_.reactionCount() && choice >= 0; ++k) {
        choice -= std::max(propensities_[k], 0.0);
        if (choice < 0)
            samplePath_.applyReaction(k);
    }
    samplePath_.processEvents();
}

} // namespace epiphase
