#pragma once

#include "core/language/notation/paste/piece_reader.h"

namespace epiphase {

/// Translates a script's initial value problem into the equation language. The script is never run. Throws
/// InputError if the rates depend on code that is not understood, unless that is to be a warning.
Statements readScript(std::string_view text, CodeLanguage language, Strictness strictness,
                      std::vector<Diagnostic>& notices);

} // namespace epiphase
