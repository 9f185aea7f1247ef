#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

/// Replaces the lines that are LaTeX by their translation into the equation language.
Statements withoutLatex(Statements lines);

} // namespace epiphase
