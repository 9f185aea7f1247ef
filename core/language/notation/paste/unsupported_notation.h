#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

/// For a text that was refused: names its language or its kind of equation, if that is one that we do not
/// read, and says what to paste instead.
std::optional<Diagnostic> unsupportedNotationIn(std::string_view text);

/// Finds the noise term of dS = … dt + … dW, which would otherwise be read as a parameter.
std::optional<Diagnostic> stochasticTermIn(const Statements& statements);

} // namespace epiphase
