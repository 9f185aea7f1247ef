#pragma once

#include "core/language/expression/syntax.h"

namespace epiphase {

using NamedNumbers = std::map<std::string, double>;

/// For formulas that we wrote, which have no calls. A name that is missing gives NaN.
double valueOf(const Syntax& formula, const NamedNumbers& names);
/// How many names and numbers it has.
int lengthOf(const Syntax& formula);
/// With each of those names replaced by its formula.
Syntax withNamesOpened(const Syntax& formula, const std::map<std::string, Syntax>& definitions);

} // namespace epiphase
