#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/analysis/sensitivity/sensitivity_result.h"

namespace epiphase {

/// The elasticity (p/m) ∂m/∂p of the measure m for each varied parameter. The derivatives are exact: from the
/// sensitivity equations along the orbit, and from the implicit function theorem at an equilibrium. Where
/// those do not hold they are central differences.
Sensitivity findLocalSensitivity(const SensitivityInput& input, const TaskControl& control = {});

} // namespace epiphase
