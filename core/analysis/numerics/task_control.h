#pragma once

#include "core/base/range.h"

#include <functional>
#include <stop_token>

namespace epiphase {

/// How a slow analysis hears that it is no longer wanted, and tells how far it has come.
struct TaskControl {
    std::stop_token stop{};
    std::function<void(double)> onProgress{};

    /// Reports the fraction done, and returns whether to go on.
    [[nodiscard]] bool reached(double fraction) const {
        if (onProgress)
            onProgress(fraction);
        return !stop.stop_requested();
    }

    /// For a stage that takes that share of the work. It must not outlive this.
    [[nodiscard]] TaskControl part(Range share) const {
        return {stop, [this, share](double fraction) { (void)reached(share.at(fraction)); }};
    }
};

} // namespace epiphase
