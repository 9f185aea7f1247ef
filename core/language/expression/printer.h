#pragma once

#include "core/language/expression/syntax.h"

namespace epiphase {

/// Text that the parser reads back as the same formula.
std::string print(const Syntax& formula);
/// The formula as a textbook would set it within a sentence.
Text typeset(const Syntax& formula);
Text typeset(const Inequality& inequality);
/// The formula for display on a line of its own, with built-up fractions and roots.
Text display(const Syntax& formula);

} // namespace epiphase
