#pragma once

#include "core/model/model.h"
#include "core/view/picture/picture.h"

namespace epiphase {

struct OptimalControl;
struct OptimalitySystem;

/// The cost with and without the controls.
Text describeCosts(const OptimalControl& solution);
/// That it is a local optimum, or why it has not converged.
Block verdictOn(const OptimalControl& solution);
/// The controls and the leading quantity at a few times.
Block controlTable(const OptimalControl& solution);
std::vector<Block> optimalityReport(const OptimalitySystem& system);

} // namespace epiphase
