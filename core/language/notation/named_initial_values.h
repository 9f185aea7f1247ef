#pragma once

#include "core/language/notation/declarations.h"

namespace epiphase {

/// Makes S0 or S_0 the start of a variable S that has no other, and tells R's start from the reproduction
/// number.
void readNamedInitialValues(Declarations& declarations);

} // namespace epiphase
