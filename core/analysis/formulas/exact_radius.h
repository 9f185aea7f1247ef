#pragma once

#include "core/analysis/formulas/exact_model.h"

namespace epiphase {

struct ExactRadius {
    Formula formula{};
    std::vector<Formula> parts{};
    /// The radius raised to `power`, if that is a rational function.
    std::optional<Fraction> raised{};
    int power = 1;
};

/// A closed form for the spectral radius of the next-generation matrix F·V⁻¹ (van den Driessche and Watmough
/// 2002). The matrix is reduced to the small domain (Diekmann, Heesterbeek and Roberts 2010) and split into
/// irreducible blocks, and the radius of each block is found from the cycles of its graph. Throws NoFormula
/// if that needs more than a quadratic or a single root.
ExactRadius exactRadius(ExactModel& exact, const FractionMatrix& f, const FractionMatrix& v);

} // namespace epiphase
