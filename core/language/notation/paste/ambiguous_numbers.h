#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

/// Says where a number has two readings, as 3E-2I and 3*10-4 do. One that has plainly lost a superscript gets
/// it back.
void checkNumbers(Statements& statements, std::vector<Diagnostic>& notices);

} // namespace epiphase
