#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

/// Finds the lines that are LaTeX, and puts their statements in their place.
Statements withoutLatex(Statements lines);

} // namespace epiphase
