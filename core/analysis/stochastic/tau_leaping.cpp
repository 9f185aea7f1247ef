#include "core/analysis/stochastic/tau_leaping.h"

#include <boost/random/poisson_distribution.hpp>

namespace epiphase {
namespace {

struct TauLeapingOptions {
    /// A reaction is critical if it involves a count below this.
    double criticalCount = 100;
    /// A propensity may be expected to change by this fraction in one leap.
    double maxPropensityChange = 0.02;
    /// It may change by more if that makes a difference of at most this many reaction events.
    double negligibleReactions = 1e-3;
    /// At most this fraction of a compartment may be expected to leave in one leap.
    double maxTurnover = 0.2;
    /// The cost of a leap, in exact steps. If it would cover fewer reaction events, `exactSteps` exact steps
    /// are taken instead.
    int leapCost = 10;
    int exactSteps = 50;
    /// A leap is at most this multiple of the one before.
    double maxGrowth = 1.3;
    /// A leap that would make a count negative is divided by this.
    double rejectionDivisor = 4;
};
constexpr TauLeapingOptions leapOptions;

double poisson(Random& random, double mean) {
    return mean > 0 ? static_cast<double>(boost::random::poisson_distribution<std::int64_t>(mean)(random))
                    : 0;
}

bool isNearlyConstant(Range propensity, double tau) {
    return propensity.width() <= leapOptions.maxPropensityChange * propensity.low ||
           propensity.width() * tau <= leapOptions.negligibleReactions;
}

} // namespace

TauLeaping::TauLeaping(const StochasticProblem& problem, SamplePath& samplePath)
    : network_(problem.system), samplePath_(samplePath), exact_(problem, samplePath),
      propensities_(network_.propensities, problem.parameters), laterPropensities_(propensities_),
      slopes_(network_.propensitySlopes, problem.parameters),
      bounds_(network_.propensities, problem.parameters) {
    for (const Reaction& reaction : network_.reactions)
        channels_.push_back({((reaction.gains() & network_.dependencies) | reaction.losses()).members()});
}

void TauLeaping::reset() {
    tau_ = infinity;
    exact_.reset();
}

void TauLeaping::applyFirings(int reaction, double firings, Values& counts) const {
    for (const Reaction::Amount& change : network_.stoichiometry[reaction])
        counts[change.variable] += change.count * firings;
}

double TauLeaping::classifyReactions() {
    const StochasticRun& run = samplePath_.run;
    propensities_.run(run.counts.data(), run.time);
    slopes_.run(run.counts.data(), run.time);
    totalPropensity_ = criticalPropensity_ = 0;
    double fastest = 0;
    Values& leaving = counts_;
    leaving.assign(run.counts.size(), 0);
    for (int k = 0; k < network_.reactionCount(); ++k) {
        Channel& channel = channels_[k];
        channel.propensity = std::max(propensities_[k], 0.0);
        // The slope reveals a small count that is not a variable, such as the susceptibles in 1 − I.
        channel.isCritical = channel.propensity < -leapOptions.criticalCount * slopes_[k] ||
                             std::ranges::any_of(channel.limitingVariables, [&](int variable) {
                                 return run.counts[variable] < leapOptions.criticalCount;
                             });
        totalPropensity_ += channel.propensity;
        criticalPropensity_ += channel.isCritical ? channel.propensity : 0;
        if (channel.isCritical)
            continue;
        fastest = std::max(fastest, std::abs(slopes_[k]));
        for (const auto& [variable, count] : network_.stoichiometry[k])
            if (count < 0)
                fastest =
                    std::max(fastest, leaving[variable] -= count * channel.propensity / run.counts[variable]);
    }
    for (int k = 0; k < network_.reactionCount(); ++k)
        samplePath_.notePropensity(k, propensities_[k], totalPropensity_);
    return leapOptions.maxTurnover / fastest;
}

bool TauLeaping::meetsLeapCondition(double tau) {
    const StochasticRun& run = samplePath_.run;
    counts_ = run.counts;
    for (int k = 0; k < network_.reactionCount(); ++k)
        if (!channels_[k].isCritical)
            applyFirings(k, tau * channels_[k].propensity, counts_);
    laterPropensities_.run(counts_.data(), run.time + tau);
    // The values at the two ends would miss a pulse between them.
    if (network_.usesTime)
        bounds_.run(run.counts.data(), {run.time, run.time + tau});
    for (int k = 0; k < network_.reactionCount(); ++k) {
        Channel& channel = channels_[k];
        channel.finalPropensity = std::max(laterPropensities_[k], 0.0);
        const auto [low, high] = std::minmax(channel.propensity, channel.finalPropensity);
        if (std::isnan(laterPropensities_[k]) || !isNearlyConstant({low, high}, tau) ||
            (network_.usesTime && !isNearlyConstant(bounds_[k], tau / 2)))
            return false;
    }
    // A leap may at most halve a condition's margin, so that an exact step crosses it.
    for (int k = network_.reactionCount(); k < network_.propensities.size(); ++k)
        if (std::abs(laterPropensities_[k] - propensities_[k]) > std::abs(propensities_[k]) / 2)
            return false;
    return !network_.usesTime || !mayChangeCondition(network_, bounds_);
}

double TauLeaping::timeToCriticalReaction(double hazard, double tau) const {
    double laterTotal = 0;
    for (const Channel& channel : channels_)
        laterTotal += channel.isCritical ? channel.finalPropensity : 0;
    if (hazard >= tau * (criticalPropensity_ + laterTotal) / 2)
        return infinity;
    const double slope = (laterTotal - criticalPropensity_) / tau;
    return 2 * hazard /
           (criticalPropensity_ + std::sqrt(criticalPropensity_ * criticalPropensity_ + 2 * slope * hazard));
}

bool TauLeaping::leap(double tau) {
    counts_ = samplePath_.run.counts;
    for (int k = 0; k < network_.reactionCount(); ++k)
        if (!channels_[k].isCritical)
            applyFirings(k, poisson(samplePath_.random, channels_[k].propensity * tau / 2), counts_);
    laterPropensities_.run(counts_.data(), samplePath_.run.time + tau / 2);
    for (int k = 0; k < network_.reactionCount(); ++k)
        if (!channels_[k].isCritical)
            applyFirings(k,
                         poisson(samplePath_.random,
                                 std::min((laterPropensities_[k] - channels_[k].propensity / 2) * tau,
                                          capacity::individuals)),
                         counts_);
    return std::ranges::none_of(network_.stoichiometry, [&](const std::vector<Reaction::Amount>& changes) {
        return std::ranges::any_of(changes,
                                   [&](Reaction::Amount change) { return counts_[change.variable] < 0; });
    });
}

void TauLeaping::fireCriticalReaction(double fractionOfLeap) {
    const auto propensityOf = [&](const Channel& channel) {
        return channel.isCritical ? std::lerp(channel.propensity, channel.finalPropensity, fractionOfLeap)
                                  : 0;
    };
    double choice = 0;
    for (const Channel& channel : channels_)
        choice += propensityOf(channel);
    choice *= samplePath_.random.uniform();
    for (int k = 0; k < network_.reactionCount() && choice >= 0; ++k) {
        const auto isPresent = [&](Reaction::Amount reactant) {
            return samplePath_.run.counts[reactant.variable] >= reactant.count;
        };
        choice -= propensityOf(channels_[k]);
        if (choice < 0 && std::ranges::all_of(network_.reactions[k].reactants, isPresent))
            samplePath_.applyReaction(k);
    }
}

void TauLeaping::step() {
    StochasticRun& run = samplePath_.run;
    const double toStop = samplePath_.nextStop() - run.time;
    tau_ = std::min(leapOptions.maxGrowth * tau_, classifyReactions());
    const auto isWorthwhile = [&](double tau) {
        return totalPropensity_ * tau >= leapOptions.leapCost &&
               totalPropensity_ >= leapOptions.leapCost * criticalPropensity_;
    };
    double tau = std::min(tau_, toStop);
    while (std::isfinite(totalPropensity_) && isWorthwhile(tau) && !meetsLeapCondition(tau))
        tau_ = tau /= 2;
    if (!std::isfinite(totalPropensity_) || !isWorthwhile(tau) || run.time + tau == run.time) {
        for (int count = 0; count < leapOptions.exactSteps && !samplePath_.isOver(); ++count)
            exact_.step();
        tau_ = infinity;
        return;
    }
    const double wait = timeToCriticalReaction(samplePath_.random.exponential(), tau);
    const double taken = std::min(wait, tau);
    run.jumps += leapOptions.leapCost;
    if (totalPropensity_ * taken > capacity::individuals) {
        run.termination = StochasticRun::Termination::BudgetSpent;
    } else if (leap(taken)) {
        samplePath_.leapTo(taken >= toStop ? samplePath_.nextStop()
                                           : std::min(run.time + taken, samplePath_.nextStop()),
                           counts_);
        if (wait <= tau)
            fireCriticalReaction(wait / tau);
    } else {
        tau_ = taken / leapOptions.rejectionDivisor;
    }
    samplePath_.processEvents();
}

} // namespace epiphase
