#pragma once

#include "core/base/range.h"
#include "core/base/text.h"

#include <memory>
#include <optional>

namespace epiphase {

/// Fractions of all the stochastic runs.
struct RunShares {
    double early = notANumber;   ///< The runs that die out early.
    double extinct = notANumber; ///< The runs that are free of infection at the end.
    double theory = notANumber;  ///< The branching process's probability of a minor outbreak.
};

struct OptimalControl;

/// The results of analyses that run only if a panel asks for them.
struct FrameResults {
    std::vector<double> stablePeriods{};  ///< The periods of the stable periodic orbits.
    bool hasClosedOrbits = false;         ///< A continuous family of periodic orbits was found.
    std::optional<RunShares> runShares{}; ///< From the first panel whose runs are complete.
    std::shared_ptr<const OptimalControl> optimalControl{};
    Text failure{};       ///< The message of the first analysis that failed.
    bool pending = false; ///< An analysis is still running.
};

} // namespace epiphase
