#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/view/picture/picture.h"

namespace epiphase {

/// A table of the equilibrium's eigenvalues, each with an eigenvector whose largest entry is 1. Of a complex
/// pair, and of a repeated eigenvalue, one is listed.
Block eigenvectorTable(System& system, const Equilibrium& equilibrium);

} // namespace epiphase
