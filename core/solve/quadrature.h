#pragma once

#include "core/base/range.h"
#include "core/solve/trajectory.h"

namespace epiphase {

/// Integrates along part of an orbit by the three-point Gauss–Legendre rule on each step, which matches the
/// solver's order. It fills `state` for each point, and calls `take` with its time and weight. For a map it
/// is a sum over the steps.
template <typename Take>
void forQuadraturePoints(const Trajectory& orbit, Range times, double* state, const Take& take) {
    const double offset = std::sqrt(0.15);
    for (int step = orbit.steps() > 0 ? orbit.stepAt(times.low) : 0;
         step < orbit.steps() && orbit.time(step) < times.high; ++step) {
        const Range whole{orbit.time(step), orbit.time(step + 1)};
        const Range part{std::max(whole.low, times.low), std::min(whole.high, times.high)};
        if (part.width() <= 0)
            continue;
        if (orbit.isDiscrete) {
            orbit.stateWithin(step, 0, state);
            take(whole.low, part.width());
            continue;
        }
        for (const auto& [fraction, weight] :
             {std::pair(0.5 - offset, 5.0), {0.5, 8.0}, {0.5 + offset, 5.0}}) {
            const double time = part.at(fraction);
            orbit.stateWithin(step, whole.fractionOf(time), state);
            take(time, weight / 18 * part.width());
        }
    }
}

} // namespace epiphase
