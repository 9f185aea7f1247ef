#pragma once

#include "core/analysis/formulas/exact_model.h"
#include "core/analysis/threshold/reproduction.h"

namespace epiphase {

/// Closed forms for the disease-free state, F, V and the next-generation number (van den Driessche and
/// Watmough 2002). `exact` must have been made from `system`, and `reproduction` must be that system's
/// result, with a disease-free state. If R0 is a rational function or a root of one, `exact` gains the name
/// R0.
ThresholdFormulas exactThreshold(ExactModel& exact, System& system, const Reproduction& reproduction);

} // namespace epiphase
