#pragma once

#include "core/analysis/equilibria/classification.h"
#include "core/analysis/equilibria/system.h"

namespace epiphase {

struct Spectrum {
    /// Real parts within rounding error of zero are exactly zero, and repeated eigenvalues are exactly equal.
    std::vector<Complex> eigenvalues{};
    EquilibriumKind kind = EquilibriumKind::NonHyperbolic;
    Stability stability = Stability::Undetermined;

    [[nodiscard]] bool isSingular() const { return std::ranges::count(eigenvalues, Complex{}) > 0; }
};

/// Classifies an equilibrium by linear stability analysis. `errors` bounds the error in each entry of the
/// Jacobian. A centre counts as stable only in a linear system.
Spectrum classify(const Matrix& jacobian, const Matrix& errors, bool linearSystem);
/// The spectrum within the level set of the conservation laws, allowing for rounding error and for the error
/// in the equilibrium itself.
Spectrum spectrumAt(System& system, const Vector& equilibrium);

} // namespace epiphase
