#pragma once

#include "core/base/input_error.h"

namespace epiphase {

/// The text in the equation language, with a line for each name that code or LaTeX left without a value.
std::string inPlainNotation(const std::string& source);
/// A name is changed in plain notation, as only there can all its uses be found.
std::string withFixIt(const std::string& source, const FixIt& fixIt);
/// For a button.
Text describe(const FixIt& fixIt);

} // namespace epiphase
