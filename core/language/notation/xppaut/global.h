#pragma once

#include "core/language/notation/declarations.h"
#include "core/language/notation/xppaut/formula.h"

namespace epiphase {

/// Reads "global SIGN CONDITION {NAME=FORMULA; …}".
EventDeclaration readGlobal(const XppautLine& line, const XppautNames& names, int& budget);

} // namespace epiphase
