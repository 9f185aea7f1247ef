#pragma once

#include "core/language/expression/parser.h"
#include "core/language/notation/declarations.h"

namespace epiphase {

/// Whether the line begins "at …:", "every …:" or "when …:".
bool isEvent(const std::vector<Token>& line);
EventDeclaration readEvent(std::vector<Token> line, const Vocabulary& vocabulary);

} // namespace epiphase
