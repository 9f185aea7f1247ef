#pragma once

#include "core/language/expression/lexer.h"
#include "core/language/notation/declarations.h"

#include <map>

namespace epiphase {

struct MapNotation {
    std::string stepName{};
    /// By variable: how many steps before the present the equations read it.
    std::map<std::string, int> lags{};
};

/// If the statements are a map, rewrites x(n+1), x[n+1] and x_{n+1} as x', x(n) as x, and n as t. An earlier
/// value such as x(n-1) becomes a further variable, x_prev.
std::optional<MapNotation> rewriteMap(std::vector<Tokens>& statements);
/// Marks what was read from those statements as a map, and adds the equations and initial values of the
/// further variables.
void completeMap(const MapNotation& map, Declarations& declarations);
/// A map's formula for display, with the step as a subscript of each variable.
Syntax withStepSubscripts(Syntax formula, const Declarations& declarations);

} // namespace epiphase
