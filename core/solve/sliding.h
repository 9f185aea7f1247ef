#pragma once

#include "core/model/switching_surface.h"
#include "core/solve/integrate.h"

namespace epiphase {

// Filippov solutions. An ordinary stepper crosses a discontinuity in the state under its error control, but
// chatters where the fields on both sides point at it. The orbit is then moved onto the surface and follows
// the sliding field, until one of the two fields turns away (Piiroinen and Kuznetsov 2008).

struct SlidingStart {
    const SwitchingSurface* surface = nullptr;
    std::vector<double> state{}; ///< On the surface.
};

/// Nothing unless the state is as near to an attracting part of a surface as a chattering orbit would be.
/// `magnitudes` are the sizes that each variable has had.
std::optional<SlidingStart> findSlidingStart(const OdeSystem& ode, std::span<const double> parameters,
                                             std::span<const double> state, double time,
                                             std::span<const double> magnitudes, double tolerance);

/// Appends the sliding motion to an orbit that ends at `start`, as far as its exit from the surface or the
/// end time. The steps that it takes are deducted from the options.
void slide(const SlidingStart& start, std::span<const double> parameters, double endTime,
           SolverOptions& options, Trajectory& orbit);

} // namespace epiphase
