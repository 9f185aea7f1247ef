#pragma once

#include "core/base/range.h"
#include "core/model/ode_system.h"

namespace epiphase {

/// The moments in the span at which the field jumps or bends, in order. Each is a pair of neighbouring
/// numbers, the last before and the first after. Empty optional if there are too many.
std::optional<std::vector<Range>> findTimeSwitches(const OdeSystem& ode, std::span<const double> parameters,
                                                   Range span, int scanCells = 4096);

} // namespace epiphase
