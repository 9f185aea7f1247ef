#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

// Repairs equations that were copied from a PDF or a web page.

/// Recognises the derivatives Ṡ, "d t", and dS with dt on the line below.
void readTypesetDerivatives(Statements& statements, std::vector<Diagnostic>& notices);
/// Removes equation numbers, and a closing comma or full stop.
void dropEquationMarks(Statements& statements, std::vector<Diagnostic>& notices);
/// Splits βSI into β S I, unless it is declared as a name.
void splitProducts(Statements& statements, std::vector<Diagnostic>& notices);

} // namespace epiphase
