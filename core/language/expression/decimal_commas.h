#pragma once

#include "core/language/expression/parser.h"

namespace epiphase {

/// Joins "0" "," "5" into one number wherever the comma cannot be a separator, which depends on how many
/// items the enclosing brackets take. Also checks that brackets pair up.
std::vector<Token> joinDecimalCommas(const std::vector<Token>& tokens, const Vocabulary& vocabulary,
                                     std::vector<Diagnostic>& notices);

} // namespace epiphase
