#pragma once

#include "core/base/input_error.h"

namespace epiphase {

/// The text in the equation language, with a line for each name that code or LaTeX left without a value.
std::string inPlainNotation(const std::string& source);
/// Applies a fix-it. A renaming first converts the text to plain notation, where all uses of the name can be
/// found.
std::string withFixIt(const std::string& source, const FixIt& fixIt);
/// The label of the button that applies the fix-it.
Text describe(const FixIt& fixIt);

} // namespace epiphase
