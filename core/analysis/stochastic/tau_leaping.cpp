#include "core/analysis/stochastic/tau_leaping.h"

#include <boost/random/poisson_distribution.hpp>

namespace epiphase {
namespace {

constexpr double few = 100;
/// In one leap: the share by which a rate may be expected to change, and that of a compartment that may
/// leave.
constexpr double mostChange = 0.02;
constexpr double mostTurnover = 0.2;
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
    return rates.width() <= mostChange * rates.low || rates.width() * span <= negligibleJumps;
}

} // namespace

Leaping::Leaping(const ChanceProblem& problem, Walker& walker)
    : system_(problem.system), walker_(walker), exact_(problem, walker),
      rates_(system_.rates, problem.parameters), later_(rates_), slopes_(system_.slopes, problem.parameters),
      bounds_(system_.rates, problem.parameters) {
    for (const Jump& jump : system_.jumps)
        channels_.push_back({membersOf(jump.gains()),
                             membersOf((jump.gains() & system_.read) | (jump.from ? only(*jump.from) : 0))});
}

void Leaping::reset() {
    span_ = infinity;
    exact_.reset();
}

void Leaping::move(int jump, double amount, Values& heads) const {
    if (const auto from = system_.jumps[jump].from)
        heads[*from] -= amount;
    for (const int variable : channels_[jump].gains)
        heads[variable] += amount;
}

double Leaping::readRates() {
    const ChanceRun& run = walker_.run;
    rates_.run(run.heads.data(), run.time);
    slopes_.run(run.heads.data(), run.time);
    total_ = rareTotal_ = 0;
    double fastest = 0;
    Values& leaving = heads_;
    leaving.assign(run.heads.size(), 0);
    for (int k = 0; k < system_.jumpCount(); ++k) {
        Channel& channel = channels_[k];
        channel.rate = std::max(rates_[k], 0.0);
        // The slope tells of those who are only a bracket, as the susceptibles of 1 − I are.
        channel.isRare =
            channel.rate < -few * slopes_[k] ||
            std::ranges::any_of(channel.felt, [&](int variable) { return run.heads[variable] < few; });
        total_ += channel.rate;
        rareTotal_ += channel.isRare ? channel.rate : 0;
        if (channel.isRare)
            continue;
        fastest = std::max(fastest, std::abs(slopes_[k]));
        if (const auto from = system_.jumps[k].from)
            fastest = std::max(fastest, leaving[*from] += channel.rate / run.heads[*from]);
    }
    for (int k = 0; k < system_.jumpCount(); ++k)
        walker_.noteRate(k, rates_[k], total_);
    return mostTurnover / fastest;
}

bool Leaping::changesLittleIn(double span) {
    const ChanceRun& run = walker_.run;
    heads_ = run.heads;
    for (int k = 0; k < system_.jumpCount(); ++k)
        if (!channels_[k].isRare)
            move(k, span * channels_[k].rate, heads_);
    later_.run(heads_.data(), run.time + span);
    // The two ends do not show a pulse between them.
    if (system_.usesTime)
        bounds_.run(run.heads.data(), {run.time, run.time + span});
    for (int k = 0; k < system_.jumpCount(); ++k) {
        Channel& channel = channels_[k];
        channel.laterRate = std::max(later_[k], 0.0);
        const auto [low, high] = std::minmax(channel.rate, channel.laterRate);
        if (std::isnan(later_[k]) || !isNearlyConstant({low, high}, span) ||
            (system_.usesTime && !isNearlyConstant(bounds_[k], span / 2)))
            return false;
    }
    // A condition is neared by halves, so that an exact jump crosses it.
    for (int k = system_.jumpCount(); k < system_.rates.size(); ++k)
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
    heads_ = walker_.run.heads;
    for (int k = 0; k < system_.jumpCount(); ++k)
        if (!channels_[k].isRare)
            move(k, poisson(walker_.random, channels_[k].rate * span / 2), heads_);
    later_.run(heads_.data(), walker_.run.time + span / 2);
    for (int k = 0; k < system_.jumpCount(); ++k)
        if (!channels_[k].isRare)
            move(k,
                 poisson(walker_.random,
                         std::min((later_[k] - channels_[k].rate / 2) * span, capacity::individuals)),
                 heads_);
    return std::ranges::none_of(system_.jumps,
                                [&](const Jump& jump) { return jump.from && heads_[*jump.from] < 0; });
}

void Leaping::makeRare(double shareOfSpan) {
    const auto rateOf = [&](const Channel& channel) {
        return channel.isRare ? std::lerp(channel.rate, channel.laterRate, shareOfSpan) : 0;
    };
    double choice = 0;
    for (const Channel& channel : channels_)
        choice += rateOf(channel);
    choice *= walker_.random.uniform();
    for (int k = 0; k < system_.jumpCount() && choice >= 0; ++k) {
        const Jump& jump = system_.jumps[k];
        choice -= rateOf(channels_[k]);
        if (choice < 0 && (!jump.from || walker_.run.heads[*jump.from] > 0))
            walker_.make(jump);
    }
}

void Leaping::step() {
    constexpr double growth = 1.3;
    ChanceRun& run = walker_.run;
    const double toStop = walker_.nextStop() - run.time;
    span_ = std::min(growth * span_, readRates());
    const auto isWorthwhile = [&](double span) {
        return total_ * span >= jumpsPerLeap && total_ >= jumpsPerLeap * rareTotal_;
    };
    double span = std::min(span_, toStop);
    while (std::isfinite(total_) && isWorthwhile(span) && !changesLittleIn(span))
        span_ = span /= 2;
    if (!std::isfinite(total_) || !isWorthwhile(span) || run.time + span == run.time) {
        for (int count = 0; count < exactJumpsInARow && !walker_.isOver(); ++count)
            exact_.step();
        span_ = infinity;
        return;
    }
    const double wait = waitForRare(walker_.random.exponential(), span);
    const double taken = std::min(wait, span);
    run.jumps += jumpsPerLeap;
    if (total_ * taken > capacity::individuals) {
        run.ending = ChanceRun::Ending::BudgetSpent;
    } else if (leap(taken)) {
        walker_.leapTo(taken >= toStop ? walker_.nextStop() : std::min(run.time + taken, walker_.nextStop()),
                       heads_);
        if (wait <= span)
            makeRare(wait / span);
    } else {
        span_ = taken / 4;
    }
    walker_.settle();
}

} // namespace epiphase
