#pragma once

#include "core/language/expression/syntax.h"
#include "core/language/notation/xppaut/lines.h"

namespace epiphase {

/// XPPAUT's names ignore case, so these maps are keyed by the lower-case name.
struct XppautNames {
    std::map<std::string, std::string> spelling{};
    std::map<std::string, int> argumentCount{};
    /// Variables, fixed quantities and parameters in order of declaration, which shift() steps along.
    std::vector<std::vector<std::string>> sequences{3};
};

/// Reads the formula from `start` to the end of the line, with XPPAUT's precedence.
/// `budget` counts down the operands that the whole file may still expand to.
Syntax parseXppautFormula(const XppautLine& line, std::size_t start, const XppautNames& names,
                          const std::vector<std::string>& arguments, int& budget);

} // namespace epiphase
