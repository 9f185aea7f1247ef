#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

// What a PDF or a web page makes of equations.

/// Ṡ, "d t", and dS with dt on the line below.
void readTypesetDerivatives(Statements& statements, std::vector<Diagnostic>& notices);
/// Takes away equation numbers, and a closing comma or stop.
void dropEquationMarks(Statements& statements, std::vector<Diagnostic>& notices);
/// βSI is β S I, unless it is declared as a name.
void splitProducts(Statements& statements, std::vector<Diagnostic>& notices);

} // namespace epiphase
