#include "core/solve/event_locator.h"

#include <boost/math/tools/minima.hpp>

namespace epiphase {
namespace {

constexpr int samplesPerStep = 4;

} // namespace

bool EventLocator::holds(const double* state, double time) {
    margin_.run(state, time);
    return holds({time, margin_[0]});
}

EventLocator::Sample EventLocator::sampleAt(const Trajectory& stretch, double time) {
    margin_.run(stretch.stateAt(time).data(), time);
    return {time, margin_[0]};
}

/// The margin can cross zero and return between two samples, at a maximum or a minimum.
std::optional<EventLocator::Sample> EventLocator::excursionAround(const Trajectory& stretch,
                                                                  const std::array<Sample, 3>& samples) {
    const double side = holds(samples[1]) ? 1 : -1;
    const double before = side * samples[0].margin;
    const double nearest = side * samples[1].margin;
    const double after = side * samples[2].margin;
    const bool turns = nearest < before && nearest <= after;
    // Steps differ in length, so the turn may be much deeper than the samples show.
    constexpr double maxDepth = 10;
    if (!turns || nearest > maxDepth * (before + after - 2 * nearest))
        return std::nullopt;
    const Range times{samples[0].time, samples[2].time};
    const auto distance = [&](double share) { return side * sampleAt(stretch, times.at(share)).margin; };
    const double share =
        boost::math::tools::brent_find_minima(distance, 0.0, 1.0, std::numeric_limits<double>::digits / 2)
            .first;
    const Sample turn = sampleAt(stretch, times.at(share));
    return holds(turn) != holds(samples[1]) ? std::optional(turn) : std::nullopt;
}

double EventLocator::riseBetween(const Trajectory& stretch, Range times) {
    for (double middle = times.at(0.5); middle > times.low && middle < times.high; middle = times.at(0.5))
        (holds(sampleAt(stretch, middle)) ? times.high : times.low) = middle;
    return times.high;
}

/// Looks between the last two samples, and at an extremum near the middle one.
std::optional<double> EventLocator::riseAmong(const Trajectory& stretch,
                                              const std::array<Sample, 3>& samples) {
    if (!holds(samples[1]) && holds(samples[2]))
        return riseBetween(stretch, {samples[1].time, samples[2].time});
    const std::optional<Sample> turn = excursionAround(stretch, samples);
    if (!turn)
        return std::nullopt;
    return riseBetween(stretch, holds(*turn) ? Range{samples[0].time, turn->time}
                                             : Range{turn->time, samples[2].time});
}

std::optional<double> EventLocator::firstRise(const Trajectory& stretch, double until) {
    const Sample first = sampleAt(stretch, stretch.startTime());
    std::array samples{first, first, first};
    for (int step = 0; step < stretch.steps() && samples[1].time < until; ++step) {
        const Range times{stretch.time(step), stretch.time(step + 1)};
        for (int k = 1; k <= samplesPerStep; ++k) {
            samples = {samples[1], samples[2], sampleAt(stretch, times.at(1.0 * k / samplesPerStep))};
            if (const auto rise = riseAmong(stretch, samples))
                return rise;
        }
    }
    // A turn may lie just before the end. Just after the start the steps are too short to hide one.
    return riseAmong(stretch, {samples[1], samples[2], samples[2]});
}

} // namespace epiphase
