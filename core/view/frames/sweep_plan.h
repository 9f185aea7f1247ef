#pragma once

#include "core/view/frames/frame_builder.h"

namespace epiphase {

/// The frames of an animation that sweeps the active parameter.
struct SweepPlan {
    FrameRequest request{}; ///< Its axes cover what any frame shows.
    Values values{};        ///< Evenly spaced, but the nearest to each threshold is moved onto it.
    std::set<int> atThreshold{};

    /// Moves the nearest frame that is not at a threshold onto the value.
    void includeValue(double value);
};

SweepPlan planSweep(FrameRequest request, int frames, FigureFrameBuilder& builder);

} // namespace epiphase
