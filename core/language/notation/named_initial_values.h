#pragma once

#include "core/language/notation/declarations.h"

namespace epiphase {

/// Makes S0 or S_0 the initial value of a variable S that has none. Also decides whether R0 is the initial
/// value of R or the reproduction number.
void readNamedInitialValues(Declarations& declarations);

} // namespace epiphase
