#pragma once

#include "core/analysis/continuation/bifurcation.h"

namespace epiphase {

/// The coefficients of Castillo-Chavez and Song (2004, theorem 4.1), from exact second derivatives. The
/// infected entries of the right eigenvector w sum to 1, and v·w = 1. Where the disease-free state moves with
/// the parameter, b includes that. None unless the event is a branch point of a flow's disease-free state.
std::optional<CentreManifoldCoefficients> centreManifoldAt(System system, int parameter,
                                                           const Bifurcation& event);

} // namespace epiphase
