#pragma once

#include "core/analysis/cycles/shooting.h"

namespace epiphase {

struct SectionCrossing {
    double time;
    Vector state;
};

/// Where the orbit passes through a plane, with time running in the direction of the normal.
std::vector<SectionCrossing> poincareCrossings(const Trajectory& orbit, const Vector& through,
                                               const Vector& normal);

/// Follows an orbit round and round until it closes. This finds the cycles that attract too strongly for
/// Newton's method: stiff ones, and those with deep troughs. A negative time goes backward.
std::optional<Cycle> iteratePoincareMap(System& system, Vector start, double time,
                                        const std::stop_token& stop);

} // namespace epiphase
