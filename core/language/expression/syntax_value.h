#pragma once

#include "core/language/expression/syntax.h"

namespace epiphase {

using NamedNumbers = std::map<std::string, double>;

/// Evaluates a generated formula, which must have no calls of user functions. An unknown name gives NaN.
double valueOf(const Syntax& formula, const NamedNumbers& names);
/// The number of names and numbers in the formula.
int lengthOf(const Syntax& formula);
/// The formula with each defined name replaced by its definition.
Syntax withDefinitionsExpanded(const Syntax& formula, const std::map<std::string, Syntax>& definitions);

} // namespace epiphase
