#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

/// Warns of ambiguous numbers, such as 3E-2I and 3*10-4. Restores an exponent that has clearly lost its
/// superscript.
void checkNumbers(Statements& statements, std::vector<Diagnostic>& notices);

} // namespace epiphase
