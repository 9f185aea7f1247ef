#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// The selected equilibrium, which the panel's note then names. It is null, and the panel says why, if there
/// is none or the field has no Jacobian there.
const Equilibrium* equilibriumToLinearise(PictureBuilder& builder);

/// A table of the equilibrium's eigenvalues, each with an eigenvector whose largest entry is 1. Of a complex
/// pair, and of a repeated eigenvalue, one is listed.
Block eigenvectorTable(System& system, const Equilibrium& equilibrium);

} // namespace epiphase
