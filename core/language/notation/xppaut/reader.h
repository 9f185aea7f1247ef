#pragma once

#include "core/language/notation/declarations.h"

namespace epiphase {

/// Reads an XPPAUT .ode file by XPPAUT's rules. Any feature outside ordinary and delay equations and maps
/// throws an InputError that names it.
Declarations readXppaut(std::string_view text);

} // namespace epiphase
