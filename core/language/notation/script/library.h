#pragma once

#include "core/language/notation/script/grammar.h"
#include "core/language/notation/script/values.h"

namespace epiphase {

/// Applies an operator, or a function of the language's standard library or of NumPy. A method's object comes
/// first. Empty if the function, or this use of it, is not known.
std::optional<Value> callLibrary(Heap& heap, CodeLanguage language, const std::string& name,
                                 const Record& arguments, Position at);

} // namespace epiphase
