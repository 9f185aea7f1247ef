#pragma once

#include "core/model/model.h"
#include "core/model/periodicity.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// One period of a seasonal model, from its start.
struct Season {
    Range times{};
    Values switches{};
    std::vector<SeasonPoint> points{}; ///< Gauss's, in cells that no switch crosses.

    /// For an orbit over this one period.
    [[nodiscard]] Stepping stepping() const;
};

std::optional<Season> seasonOf(const Model& model, const Values& parameters);

} // namespace epiphase
