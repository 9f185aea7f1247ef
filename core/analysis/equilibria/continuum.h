#pragma once

#include "core/analysis/equilibria/equilibria.h"

namespace epiphase {

/// Whether this singular root is non-isolated, unlike a fold. The test is a heuristic of our own: Newton's
/// method is restarted at small distances along the Jacobian's null directions.
bool liesOnContinuum(System& system, const Vector& root);
/// Whether the set of equilibria through the root has two or more dimensions.
bool liesOnSurface(System& system, const Vector& root);
/// The curve of equilibria through the root, within the region and the system's box, by pseudo-arclength
/// continuation (Keller 1977).
std::optional<Continuum> traceContinuum(System& system, const Vector& root);
bool passesNear(const Continuum& curve, const Vector& state, const Vector& scale);

} // namespace epiphase
