#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

/// Rewrites single statements as programs and other simulators have them: dSdt =, dS <-, deriv(S) <-, d/dt(S)
/// =, S'[t] ==, INIT S =, a, b = 1, 2 and the like. Returns whether the equations were among them.
bool readCodeLines(Statements& statements);

/// The S of dS, dSdt, dS_dt, Sdot and S_dot; empty for any other name.
std::string variableOfRate(const std::string& name);
/// Writes 1_000, np.exp and .* plainly.
void simplifyArithmetic(Pieces& pieces);

} // namespace epiphase
