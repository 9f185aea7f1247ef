#pragma once

#include "core/language/algebra/fractions.h"

namespace epiphase {

struct Elimination {
    /// By unknown: its value, in terms of those that are left.
    std::vector<Fraction> values{};
    /// The same as it was first found, in terms of those that were eliminated after it.
    std::vector<Fraction> relations{};
    std::vector<std::size_t> left{};
    /// What those must still solve. None is linear in any of them.
    std::vector<Fraction> equations{};
};

/// Solves the equations, each of which equals zero, for one unknown after another. Of each it takes the
/// factor that is zero at the symbols' values, so it finds the solution that passes through them. Spare
/// equations are used in their order, when the others leave unknowns free. `last` is the unknown that is best
/// left.
Elimination eliminate(const std::vector<Fraction>& unknowns, const std::vector<Fraction>& equations,
                      const std::vector<std::function<Fraction()>>& spare, std::size_t last);

} // namespace epiphase
