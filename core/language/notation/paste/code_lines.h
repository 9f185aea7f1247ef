#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

/// Rewrites single statements from the notations of scripts and other simulators: dSdt =, dS <-, deriv(S) <-,
/// d/dt(S) =, INIT S =, a, b = 1, 2 and the like. Returns whether any of them was a differential
/// equation.
bool readCodeLines(Statements& statements);

/// The S of dS, dSdt, dS_dt, Sdot and S_dot; empty for any other name.
std::string variableOfRate(const std::string& name);

} // namespace epiphase
