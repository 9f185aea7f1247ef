#include "core/analysis/stochastic/tau_leaping.h"

#include <boost/random/poisson_distribution.hpp>

namespace epiphase {
namespace {

constexpr double few = 100;
/// In one leap: the share by which a rate may be expected to change, and that of a compartment that may
/// leave.
constexpr double maxChange = 0.02;
constexpr double maxTurnover = 0.2;
/// A rate may change by any share if that makes less than this many jumps of difference.
constexpr double negligibleJumps = 1e-3;
/// What a leap costs, in exact jumps.
constexpr int jumpsPerLeap = 10;
constexpr int exactJumpsInARow = 50;

double poisson(Random& random, double mean) {
    return mean > 0 ? static_cast<double>(boost::random::poisson_distribution<std::int64_t>(mean)(random))
                    : 0;
}

bool isNearlyConstant(Range rates, double span) {
    return rates.width() <= maxChange * rates.low || rates.width() * span <= negligibleJumps;
}

} // namespace

Leaping::Leaping(const StochasticProblem& problem, SamplePath& samplePath)
    : system_(problem.system), samplePath_(samplePath), exact_(problem, samplePath),
      rates_(system_.rates, problem.parameters), later_(rates_), slopes_(system_.slopes, problem.parameters),
      bounds_(system_.rates, problem.parameters) {
    for (const Reaction& reaction : system_.reactions)
        channels_.push_back(
            {reaction.gains().members(), ((reaction.gains() & system_.read) |
                                          (reaction.from ? VariableSet::of(*reaction.from) : VariableSet()))
                                             .members()});
}

void Leaping::reset() {
    span_ = infinity;
    exact_.reset();
}

void Leaping::move(int reaction, double amount, Values& counts) const {
    if (const auto from = system_.reactions[reaction].from)
        counts[*from] -= amount;
    for (const int variable : channels_[reaction].gains)
        counts[variable] += amount;
}

double Leaping::readRates() {
    const StochasticRun& run = samplePath_.run;
    rates_.run(run.counts.data(), run.time);
    slopes_.run(run.counts.data(), run.time);
    total_ = rareTotal_ = 0;
    double fastest = 0;
    Values& leaving = counts_;
    leaving.assign(run.counts.size(), 0);
    for (int k = 0; k < system_.reactionCount(); ++k) {
        Channel& channel = channels_[k];
        channel.rate = std::max(rates_[k], 0.0);
        // The slope tells of those who are only a bracket, as the susceptibles of 1 − I are.
        channel.isRare =
            channel.rate < -few * slopes_[k] ||
            std::ranges::any_of(channel.felt, [&](int variable) { return run.counts[variable] < few; });
        total_ += channel.rate;
        rareTotal_ += channel.isRare ? channel.rate : 0;
        if (channel.isRare)
            continue;
        fastest = std::max(fastest, std::abs(slopes_[k]));
        if (const auto from = system_.reactions[k].from)
            fastest = std::max(fastest, leaving[*from] += channel.rate / run.counts[*from]);
    }
    for (int k = 0; k < system_.reactionCount(); ++k)
        samplePath_.notePropensity(k, rates_[k], total_);
    return maxTurnover / fastest;
}

bool Leaping::changesLittleIn(double span) {
    const StochasticRun& run = samplePath_.run;
    counts_ = run.counts;
    for (int k = 0; k < system_.reactionCount(); ++k)
        if (!channels_[k].isRare)
            move(k, span * channels_[k].rate, counts_);
    later_.run(counts_.data(), run.time + span);
    // The two ends do not show a pulse between them.
    if (system_.usesTime)
        bounds_.run(run.counts.data(), {run.time, run.time + span});
    for (int k = 0; k < system_.reactionCount(); ++k) {
        Channel& channel = channels_[k];
        channel.laterRate = std::max(later_[k], 0.0);
        const auto [low, high] = std::minmax(channel.rate, channel.laterRate);
        if (std::isnan(later_[k]) || !isNearlyConstant({low, high}, span) ||
            (system_.usesTime && !isNearlyConstant(bounds_[k], span / 2)))
            return false;
    }
    // A condition is neared by halves, so that an exact jump crosses it.
    for (int k = system_.reactionCount(); k < system_.rates.size(); ++k)
        if (std::abs(later_[k] - rates_[k]) > std::abs(rates_[k]) / 2)
            return false;
    return !system_.usesTime || !mayChangeCondition(system_, bounds_);
}

double Leaping::waitForRare(double hazard, double span) const {
    double laterTotal = 0;
    for (const Channel& channel : channels_)
        laterTotal += channel.isRare ? channel.laterRate : 0;
    if (hazard >= span * (rareTotal_ + laterTotal) / 2)
        return infinity;
    const double rise = (laterTotal - rareTotal_) / span;
    return 2 * hazard / (rareTotal_ + std::sqrt(rareTotal_ * rareTotal_ + 2 * rise * hazard));
}

bool Leaping::leap(double span) {
    counts_ = samplePath_.run.counts;
    for (int k = 0; k < system_.reactionCount(); ++k)
        if (!channels_[k].isRare)
            move(k, poisson(samplePath_.random, channels_[k].rate * span / 2), counts_);
    later_.run(counts_.data(), samplePath_.run.time + span / 2);
    for (int k = 0; k < system_.reactionCount(); ++k)
        if (!channels_[k].isRare)
            move(k,
                 poisson(samplePath_.random,
                         std::min((later_[k] - channels_[k].rate / 2) * span, capacity::individuals)),
                 counts_);
    return std::ranges::none_of(system_.reactions, [&](const Reaction& reaction) {
        return reaction.from && counts_[*reaction.from] < 0;
    });
}

void Leaping::makeRare(double shareOfSpan) {
    const auto rateOf = [&](const Channel& channel) {
        return channel.isRare ? std::lerp(channel.rate, channel.laterRate, shareOfSpan) : 0;
    };
    double choice = 0;
    for (const Channel& channel : channels_)
        choice += rateOf(channel);
    choice *= samplePath_.random.uniform();
    for (int k = 0; k < system_.reactionCount() && choice >= 0; ++k) {
        const Reaction& reaction = system_.reactions[k];
        choice -= rateOf(channels_[k]);
        if (choice < 0 && (!reaction.from || samplePath_.run.counts[*reaction.from] > 0))
            samplePath_.make(reaction);
    }
}

void Leaping::step() {
    constexpr double growth = 1.3;
    StochasticRun& run = samplePath_.run;
    const double toStop = samplePath_.nextStop() - run.time;
    span_ = std::min(growth * span_, readRates());
    const auto isWorthwhile = [&](double span) {
        return total_ * span >= jumpsPerLeap && total_ >= jumpsPerLeap * rareTotal_;
    };
    double span = std::min(span_, toStop);
    while (std::isfinite(total_) && isWorthwhile(span) && !changesLittleIn(span))
        span_ = span /= 2;
    if (!std::isfinite(total_) || !isWorthwhile(span) || run.time + span == run.time) {
        for (int count = 0; count < exactJumpsInARow && !samplePath_.isOver(); ++count)
            exact_.step();
        span_ = infinity;
        return;
    }
    const double wait = waitForRare(samplePath_.random.exponential(), span);
    const double taken = std::min(wait, span);
    run.jumps += jumpsPerLeap;
    if (total_ * taken > capacity::individuals) {
        run.termination = StochasticRun::Termination::BudgetSpent;
    } else if (leap(taken)) {
        samplePath_.leapTo(taken >= toStop ? samplePath_.nextStop()
                                           : std::min(run.time + taken, samplePath_.nextStop()),
                           counts_);
        if (wait <= span)
            makeRare(wait / span);
    } else {
        span_ = taken / 4;
    }
    samplePath_.processEvents();
}

} // namespace epiphase
