#pragma once

#include "core/analysis/equilibria/classification.h"
#include "core/analysis/equilibria/stability_boundary.h"
#include "core/analysis/equilibria/system.h"

namespace epiphase {

struct Spectrum {
    /// Those of the Jacobian, or a delay equation's rightmost characteristic roots, with the least stable
    /// first. One within rounding error of the stability boundary is on it, and repeated eigenvalues are
    /// exactly equal.
    std::vector<Complex> eigenvalues{};
    EquilibriumKind kind = EquilibriumKind::NonHyperbolic;
    Stability stability = Stability::Undetermined;

    TimeKind time = TimeKind::Continuous;

    [[nodiscard]] bool isSingular() const {
        return std::ranges::count(eigenvalues, stationaryEigenvalue(time)) > 0;
    }
    /// The exponents λ of the modes exp(λ t) that set the time scales. Of a delay equation's endless roots
    /// only the leading ones do.
    [[nodiscard]] std::vector<Complex> exponents() const;
};

/// Classifies an equilibrium by linear stability analysis. `errors` bounds the error in each entry of the
/// Jacobian. A centre counts as stable only in a linear system.
Spectrum classify(const Matrix& jacobian, const Matrix& errors, bool linearSystem,
                  TimeKind time = TimeKind::Continuous);
/// The eigenvalues of a Spectrum as they are computed, with no allowance for rounding.
std::vector<Complex> eigenvaluesAt(System& system, const Vector& equilibrium);
/// The Jacobian of the vector field or of the map, within the level set of the conservation laws.
Matrix linearisationOf(System& system, const Vector& state);
/// The spectrum within the level set of the conservation laws, allowing for rounding error and for the error
/// in the equilibrium itself.
Spectrum spectrumAt(System& system, const Vector& equilibrium);

} // namespace epiphase
