#pragma once

#include "core/expression/syntax.h"

namespace epiphase {

/// Text that the parser reads back as the same formula.
std::string print(const Syntax& formula);
/// The formula as a textbook would set it.
Text typeset(const Syntax& formula);

} // namespace epiphase
