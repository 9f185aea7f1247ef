#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

/// The beginning of sum(j = 1..n, …) for a summation sign with these limits. The upper one may be empty.
Pieces openSum(const Pieces& lower, const Pieces& upper, Position at);
/// Closes each such sum after its term, which ends at the next plus or minus sign, as it does on paper.
Pieces withSumsClosed(Pieces pieces);

} // namespace epiphase
