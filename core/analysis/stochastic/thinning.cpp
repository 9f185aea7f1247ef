#include "core/analysis/stochastic/thinning.h"

namespace epiphase {

bool mayChangeCondition(const JumpSystem& system, const BoundsEvaluator& bounds) {
    for (int k = system.jumpCount(); k < system.rates.size(); ++k)
        if (bounds[k].width() > 0 && bounds[k].contains(0))
            return true;
    return false;
}

Thinning::Thinning(const ChanceProblem& problem, Walker& walker)
    : problem_(problem), system_(problem.system), walker_(walker), rates_(system_.rates, problem.parameters),
      bounds_(system_.rates, problem.parameters) {}

double Thinning::addUpRates() {
    rates_.run(walker_.run.heads.data(), walker_.run.time);
    double total = 0;
    for (int k = 0; k < system_.jumpCount(); ++k)
        total += std::max(rates_[k], 0.0);
    for (int k = 0; k < system_.jumpCount(); ++k)
        if (rates_[k] < 0)
            walker_.noteRate(k, rates_[k], total);
    return total;
}

double Thinning::boundOverWindow() {
    const double now = walker_.run.time;
    const double shortest = roundingSlack * problem_.times.magnitude();
    for (window_ = std::max(std::min(window_, walker_.nextStop() - now), shortest);; window_ /= 4) {
        bounds_.run(walker_.run.heads.data(), {now, now + window_});
        Range total{0, 0};
        for (int k = 0; k < system_.jumpCount(); ++k) {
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
    ChanceRun& run = walker_.run;
    const double bound = system_.usesTime ? boundOverWindow() : addUpRates();
    if (!std::isfinite(bound)) {
        run.ending = ChanceRun::Ending::NotANumber;
        return;
    }
    const double limit =
        system_.usesTime ? std::min(run.time + window_, walker_.nextStop()) : walker_.nextStop();
    const double proposed = run.time + walker_.random.exponential() / bound;
    double choice = walker_.random.uniform() * bound;
    walker_.waitUntil(std::min(proposed, limit));
    ++run.jumps;
    if (proposed >= limit) {
        window_ *= 2;
        return walker_.settle();
    }
    if (system_.usesTime && !std::isfinite(addUpRates()))
        run.ending = ChanceRun::Ending::NotANumber;
    for (int k = 0; k < system_.jumpCount() && choice >= 0; ++k) {
        choice -= std::max(rates_[k], 0.0);
        if (choice < 0)
            walker_.make(system_.jumps[k]);
    }
    walker_.settle();
}

} // namespace epiphase
