#pragma once

#include "core/model/model.h"

namespace epiphase {

/// Builds the flow diagram from the model's flows. An implicit compartment, such as R = 1 − S − I, gets a box
/// too.
Compartments compartmentsOf(Model model);

} // namespace epiphase
