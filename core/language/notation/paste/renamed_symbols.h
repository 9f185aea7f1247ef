#pragma once

#include "core/language/notation/paste/pieces.h"

// Symbols of a paper that must get another name in the equation language.
namespace epiphase {

/// θ and ϑ, φ and ϕ, and ε and ϵ are one letter each, unless the text has both forms. Then the second is
/// spelt vartheta, varphi or varepsilon, as are LaTeX's commands of those names.
void keepGreekVariantsApart(Statements& lines, std::vector<Diagnostic>& notices);
/// Reads dS/dτ as S', and τ as the time.
void renameIndependentVariable(Statements& statements, std::vector<Diagnostic>& notices);

} // namespace epiphase
