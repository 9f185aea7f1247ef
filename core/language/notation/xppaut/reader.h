#pragma once

#include "core/language/notation/declarations.h"

namespace epiphase {

/// Reads an XPPAUT .ode file by XPPAUT's rules, and refuses by name what is not an ODE system.
Declarations readXppaut(std::string_view text);

} // namespace epiphase
