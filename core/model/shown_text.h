#pragma once

#include "core/language/notation/declarations.h"
#include "core/model/model_source.h"

namespace epiphase {

/// Typesets the equations, the definitions and the events. A text with indices shows one copy of each, and
/// its flows as flows.
void typesetSource(const Declarations& declarations, ModelSource& source);
Text eventText(const EventDeclaration& declared);

} // namespace epiphase
