#pragma once

#include "core/model/model.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// The times in a request's span at which a delay equation's solution may not be smooth, in order (Bellen and
/// Zennaro 2003). They are the switches in time, and the echoes that the delays send forward from those, from
/// the start and from events. Each is a pair of adjacent numbers, the last before and the first after.
/// Nothing if there are too many switches.
std::optional<std::vector<Range>> findBreakingPoints(const Model& model, std::span<const double> parameters,
                                                     const OrbitRequest& request);

} // namespace epiphase
