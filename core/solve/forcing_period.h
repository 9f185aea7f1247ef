#pragma once

#include "core/model/model.h"
#include "core/model/periodicity.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// One period of a seasonal model, from its start.
struct ForcingPeriod {
    Range times{};
    Values switches{};
    std::vector<QuadraturePoint> points{}; ///< Gauss's, in cells that no switch crosses.

    /// For an orbit over this one period.
    [[nodiscard]] SolverOptions solverOptions() const;
};

std::optional<ForcingPeriod> forcingPeriodOf(const Model& model, const Values& parameters);

} // namespace epiphase
