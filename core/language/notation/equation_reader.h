#pragma once

#include "core/language/notation/declarations.h"

namespace epiphase {

/// Reads the equation language of docs/equations.md.
Declarations readEquations(std::string_view text);

} // namespace epiphase
