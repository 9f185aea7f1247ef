#pragma once

#include "core/language/algebra/fractions.h"

namespace epiphase {

struct Elimination {
    /// By unknown: its value in terms of the remaining unknowns.
    std::vector<Fraction> values{};
    /// By unknown: its value before back-substitution, in terms of the unknowns eliminated after it.
    std::vector<Fraction> relations{};
    std::vector<std::size_t> left{};
    /// The equations that the remaining unknowns must satisfy. None is linear in any of them.
    std::vector<Fraction> equations{};
};

/// Solves a system of rational equations, each equal to zero, by successive substitution: it repeatedly
/// solves an equation that is linear in an unknown. Of each equation it keeps the factor that vanishes at the
/// symbols' numerical values, so it finds the solution that passes through them. The order of elimination is
/// a heuristic of our own. The `spare` equations are added in order while unknowns remain free. The unknown
/// `last` is eliminated last if possible.
Elimination eliminate(const std::vector<Fraction>& unknowns, const std::vector<Fraction>& equations,
                      const std::vector<std::function<Fraction()>>& spare, std::size_t last);

} // namespace epiphase
