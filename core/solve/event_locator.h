#pragma once

#include "core/model/model.h"
#include "core/solve/trajectory.h"
#include <array>

namespace epiphase {

/// Event location: finds when an event's condition becomes true, by sampling the dense output and bracketing
/// the zero of its margin (Shampine and Thompson 2000).
class EventLocator {
public:
    EventLocator(const Event& event, std::span<const double> parameters)
        : margin_(event.margin, parameters), holdsAtZero_(event.holdsAtZero) {}
    /// For the condition that a margin is positive.
    EventLocator(const Program& margin, std::span<const double> parameters)
        : margin_(margin, parameters), holdsAtZero_(false) {}

    bool holds(const double* state, double time);
    /// The first time at which the condition holds after having been false. The search ends soon after
    /// `until`.
    std::optional<double> firstRise(const Trajectory& stretch, double until);

private:
    struct Sample {
        double time;
        double margin;
    };

    [[nodiscard]] bool holds(Sample sample) const {
        return holdsAtZero_ ? sample.margin >= 0 : sample.margin > 0;
    }
    Sample sampleAt(const Trajectory& stretch, double time);
    std::optional<Sample> excursionAround(const Trajectory& stretch, const std::array<Sample, 3>& samples);
    std::optional<double> riseAmong(const Trajectory& stretch, const std::array<Sample, 3>& samples);
    double riseBetween(const Trajectory& stretch, Range times);

    Evaluator margin_;
    bool holdsAtZero_;
};

} // namespace epiphase
