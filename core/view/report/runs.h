#pragma once

#include "core/analysis/portrait/phase_portrait.h"
#include "core/view/picture/picture.h"

namespace epiphase {

/// One of the runs that a scene compares.
struct Run {
    const PhasePortrait* analysis = nullptr;
    ColorRole colorRole = ColorRole::Strong;
    Text difference{}; ///< What sets it apart from the others.
    Text label{};      ///< That, and its R0.
    Text name{};       ///< In data. The present run has none unless it is pinned among others.
    bool isPresent = false;

    /// The name of one of its curves.
    [[nodiscard]] Text nameFor(const Text& curve) const;
};

/// The pinned runs in their order, and the present one last unless it is among them. Empty without pins.
std::vector<Run> runsOf(const Scene& scene, const PhasePortrait& present,
                        const std::vector<std::shared_ptr<const PhasePortrait>>& pinned);

} // namespace epiphase
