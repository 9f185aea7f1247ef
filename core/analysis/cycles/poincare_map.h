#pragma once

#include "core/analysis/cycles/shooting.h"

namespace epiphase {

struct SectionCrossing {
    double time;
    Vector state;
};

/// The orbit's crossings of a Poincaré section, the hyperplane through `through`. Only crossings in the
/// direction of the normal, in forward time, count.
std::vector<SectionCrossing> poincareCrossings(const Trajectory& orbit, const Vector& through,
                                               const Vector& normal);

/// Finds an attracting cycle by fixed-point iteration of the Poincaré map (Parker and Chua 1989). It succeeds
/// where shooting fails: for stiff cycles, and those that come near to extinction. `time` estimates the
/// period, and is negative to integrate backward.
std::optional<Cycle> iteratePoincareMap(System& system, Vector start, double time,
                                        const std::stop_token& stop);

} // namespace epiphase
