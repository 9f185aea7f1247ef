#pragma once

#include "core/language/notation/declarations.h"
#include "core/model/model.h"

namespace epiphase {

/// Builds the flow diagram from the model's flows. An implicit compartment, such as R = 1 − S − I, gets a box
/// too. All entries of an indexed compartment share one box. `indexedCopy` may be null.
Compartments compartmentsOf(Model model, const Declarations* indexedCopy);

} // namespace epiphase
