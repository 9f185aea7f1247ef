#pragma once

#include "core/base/range.h"
#include "core/model/ode_system.h"

namespace epiphase {

/// The times in the span at which the field or its derivative is discontinuous, in order, found by bisection.
/// Each is a pair of adjacent floating-point numbers, the last before and the first after. Nothing if there
/// are too many.
std::optional<std::vector<Range>> findTimeSwitches(const OdeSystem& ode, std::span<const double> parameters,
                                                   Range span, int scanCells = 4096);

} // namespace epiphase
