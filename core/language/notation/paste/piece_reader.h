#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

/// The language determines what begins a comment or a string.
enum class CodeLanguage { Equations, Python, R, Matlab, Julia };

/// Splits each line into pieces. It rejects nothing: invalid input is left for the parser to report.
Statements readPieces(std::string_view text, CodeLanguage language);

} // namespace epiphase
