#pragma once

#include "core/model/model.h"
#include "core/model/periodicity.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// One period of a periodically forced model, from its start time.
struct ForcingPeriod {
    Range times{};
    Values switches{};
    std::vector<QuadraturePoint> points{}; ///< Gauss–Legendre points, in cells that contain no discontinuity.

    /// For an orbit over this one period.
    [[nodiscard]] SolverOptions solverOptions() const;
};

std::optional<ForcingPeriod> forcingPeriodOf(const Model& model, const Values& parameters);

} // namespace epiphase
