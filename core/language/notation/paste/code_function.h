#pragma once

#include "core/language/notation/paste/piece_reader.h"

namespace epiphase {

/// The equations of a program's rate function, with the values, starts and span that go with them.
Statements readProgram(std::string_view text, CodeLanguage language, std::vector<Diagnostic>& notices);

} // namespace epiphase
