#pragma once

#include "core/analysis/formulas/exact_model.h"

namespace epiphase {

/// The closed form of the endemic equilibrium at `state`, or the polynomial that it solves.
EndemicFormulas exactEndemic(ExactModel& exact, const System& system, const Vector& state, double r0);

} // namespace epiphase
