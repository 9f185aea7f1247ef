#pragma once

#include "core/language/notation/paste/piece_reader.h"

namespace epiphase {

/// Extracts the equations from a script's right-hand-side function, with its parameter values, initial values
/// and time span.
Statements readProgram(std::string_view text, CodeLanguage language, std::vector<Diagnostic>& notices);

} // namespace epiphase
