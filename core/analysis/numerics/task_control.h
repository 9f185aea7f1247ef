#pragma once

#include "core/base/range.h"

#include <functional>
#include <stop_token>

namespace epiphase {

/// Cancellation and progress reporting for a long analysis.
struct TaskControl {
    std::stop_token stop{};
    std::function<void(double)> onProgress{};

    /// Reports the fraction done, and returns whether to go on.
    [[nodiscard]] bool reached(double fraction) const {
        if (onProgress)
            onProgress(fraction);
        return !stop.stop_requested();
    }

    /// The control for a stage that covers the given part of the progress. It must not outlive this object.
    [[nodiscard]] TaskControl part(Range share) const {
        return {stop, [this, share](double fraction) { (void)reached(share.at(fraction)); }};
    }
};

} // namespace epiphase
