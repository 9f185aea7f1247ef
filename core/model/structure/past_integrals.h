#pragma once

#include "core/language/algebra/exact_algebra.h"
#include "core/model/model.h"

namespace epiphase {

/// Turns the conservation laws of a delay equation's steady rates into its first integrals. If (w·x)′ is a
/// sum of differences g(x(t)) − g(x(t − τ)), then w·x less the integral of each g over the last τ is
/// constant, as with a fixed period of immunity (Hethcote, Stech and van den Driessche 1981). Empty if some
/// law is not of that form.
std::optional<std::vector<ConservationLaw>> withPastIntegrals(Model& model, ExactAlgebra& algebra,
                                                              std::vector<ConservationLaw> laws);

} // namespace epiphase
