#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

/// It decides what begins a comment or a quotation.
enum class CodeLanguage { Equations, Python, R, Matlab, Julia };

/// The pieces of each line. It refuses nothing: what has no meaning is left for the parser to point at.
Statements readPieces(std::string_view text, CodeLanguage language);

} // namespace epiphase
