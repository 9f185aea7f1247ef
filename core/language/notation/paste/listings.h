#pragma once

#include "core/language/notation/paste/pieces.h"

// Models as other simulators write them. Each function leaves the lines of any other notation as they are.
namespace epiphase {

/// Removes Berkeley Madonna's comments and solver settings, and reads its span, TIME and IF … THEN … ELSE.
void readBerkeleyMadonna(Statements& lines);
/// Takes the model out of odin({…}), and reads its output(…) and R's if … else.
void readOdin(Statements& lines, std::vector<Diagnostic>& notices);
/// Takes the equations, values and span out of Mathematica's lists and NDSolve[…].
void readMathematica(Statements& lines);

} // namespace epiphase
