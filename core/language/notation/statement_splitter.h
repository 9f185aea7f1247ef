#pragma once

#include "core/language/expression/lexer.h"

#include <string_view>

namespace epiphase {

/// The statements of a text in the equation language, each with its End token.
std::vector<Tokens> statementsIn(std::string_view text);

} // namespace epiphase
