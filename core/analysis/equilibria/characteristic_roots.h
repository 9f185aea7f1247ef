#pragma once

#include "core/analysis/equilibria/system.h"

namespace epiphase {

/// y′(t) = A₀ y(t) + Σ A_k y(t − τ_k)
struct LinearDelaySystem {
    Matrix present{};
    std::map<double, Matrix> delayed{}; ///< By positive delay.
};

/// A delay equation's linearisation at an equilibrium, in some of its variables.
LinearDelaySystem linearDelaySystemAt(System& system, const Vector& equilibrium,
                                      const std::vector<int>& kept);

/// How many of an unstable system's roots are wanted. A long delay can make hundreds of them unstable.
enum class UnstableRoots { All, Some };

/// The rightmost roots of det(λI − A₀ − Σ A_k exp(−λ τ_k)), in order of decreasing real part: all that are
/// unstable, and about eight more than the system has variables. They are the eigenvalues of a Chebyshev
/// collocation of the infinitesimal generator (Breda, Maset and Vermiglio 2005), refined by Newton's method.
/// Empty if they are too many to tell that the system is stable.
std::vector<Complex> characteristicRootsOf(const LinearDelaySystem& system,
                                           UnstableRoots wanted = UnstableRoots::All);
/// The same for a delay equation at an equilibrium, without the root 0 of each conservation law.
std::vector<Complex> characteristicRootsAt(System& system, const Vector& equilibrium, UnstableRoots wanted);

} // namespace epiphase
