#include "core/analysis/stochastic/thinning.h"

namespace epiphase {

bool mayChangeCondition(const ReactionNetwork& system, const BoundsEvaluator& bounds) {
    for (int k = system.reactionCount(); k < system.rates.size(); ++k)
        if (bounds[k].width() > 0 && bounds[k].contains(0))
            return true;
    return false;
}

Thinning::Thinning(const StochasticProblem& problem, SamplePath& samplePath)
    : problem_(problem), system_(problem.system), samplePath_(samplePath),
      rates_(system_.rates, problem.parameters), bounds_(system_.rates, problem.parameters) {}

double Thinning::addUpRates() {
    rates_.run(samplePath_.run.counts.data(), samplePath_.run.time);
    double total = 0;
    for (int k = 0; k < system_.reactionCount(); ++k)
        total += std::max(rates_[k], 0.0);
    for (int k = 0; k < system_.reactionCount(); ++k)
        if (rates_[k] < 0)
            samplePath_.notePropensity(k, rates_[k], total);
    return total;
}

double Thinning::boundOverWindow() {
    const double now = samplePath_.run.time;
    const double shortest = roundingSlack * problem_.times.magnitude();
    for (window_ = std::max(std::min(window_, samplePath_.nextStop() - now), shortest);; window_ /= 4) {
        bounds_.run(samplePath_.run.counts.data(), {now, now + window_});
        Range total{0, 0};
        for (int k = 0; k < system_.reactionCount(); ++k) {
            total.low += std::max(bounds_[k].low, 0.0);
            total.high += std::max(bounds_[k].high, 0.0);
        }
        const bool isTight =
            total.width() * window_ <= 1 || (total.high <= 1.25 * total.low && std::isfinite(total.high));
        if (isTight && !mayChangeCondition(system_, bounds_))
            return total.high;
        // A formula such as t/t has no bounds at one instant, and still has values around it.
        if (window_ <= shortest)
            return std::isfinite(total.high) ? total.high : addUpRates();
    }
}

void Thinning::step() {
    StochasticRun& run = samplePath_.run;
    const double bound = system_.usesTime ? boundOverWindow() : addUpRates();
    if (!std::isfinite(bound)) {
        run.termination = StochasticRun::Termination::NotANumber;
        return;
    }
    const double limit =
        system_.usesTime ? std::min(run.time + window_, samplePath_.nextStop()) : samplePath_.nextStop();
    const double proposed = run.time + samplePath_.random.exponential() / bound;
    double choice = samplePath_.random.uniform() * bound;
    samplePath_.waitUntil(std::min(proposed, limit));
    ++run.jumps;
    if (proposed >= limit) {
        window_ *= 2;
        return samplePath_.processEvents();
    }
    if (system_.usesTime && !std::isfinite(addUpRates()))
        run.termination = StochasticRun::Termination::NotANumber;
    for (int k = 0; k < system_.reactionCount() && choice >= 0; ++k) {
        choice -= std::max(rates_[k], 0.0);
        if (choice < 0)
            samplePath_.make(system_.reactions[k]);
    }
    samplePath_.processEvents();
}

} // namespace epiphase
