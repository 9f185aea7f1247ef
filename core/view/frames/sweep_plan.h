#pragma once

#include "core/view/frames/frame_builder.h"

namespace epiphase {

/// The frames of a moving figure along the parameter in hand.
struct SweepPlan {
    FrameRequest request{}; ///< With axes that hold what any frame shows.
    Values values{};        ///< Evenly spread, but the nearest to each threshold is exactly on it.
    std::set<int> atThreshold{};
};

SweepPlan planSweep(FrameRequest request, int frames, FigureFrameBuilder& builder);

} // namespace epiphase
