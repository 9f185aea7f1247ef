#pragma once

#include "core/language/notation/xppaut/lines.h"

namespace epiphase {

/// Throws an InputError that names the feature, if the statement has no place in a system of ordinary or
/// delay differential equations, or in a map.
void refuseOtherKindsOfSystem(const XppautLine& line);

} // namespace epiphase
