#pragma once

#include "core/analysis/portrait/phase_portrait.h"
#include "core/view/picture/picture.h"

namespace epiphase {

/// One of the runs that a scene compares.
struct Run {
    const PhasePortrait* analysis = nullptr;
    ColorRole colorRole = ColorRole::Strong;
    Text difference{}; ///< Its name, or else the values in which it differs from the others.
    Text label{};      ///< The difference, and the run's R0.
    /// For exported data. The current run has none unless it is one of several pins.
    Text name{};
    bool isCurrent = false;

    /// The name of one of its curves.
    [[nodiscard]] Text nameFor(const Text& curve) const;
};

/// The pinned runs in order, then the current run unless it is among them. Empty if there are no pins.
std::vector<Run> runsOf(const Scene& scene, const PhasePortrait& present,
                        const std::vector<std::shared_ptr<const PhasePortrait>>& pinned);

} // namespace epiphase
