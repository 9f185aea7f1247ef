#pragma once

#include "core/language/notation/xppaut/lines.h"

namespace epiphase {

/// Refuses by name a statement that belongs to no system of ordinary differential equations.
void refuseOtherKindsOfSystem(const XppautLine& line);

} // namespace epiphase
