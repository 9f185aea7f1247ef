#pragma once

#include "core/analysis/numerics/contour.h"
#include "core/view/panels/parts/plane.h"

namespace epiphase {

// Shared by the Lyapunov and Bendixson–Dulac panels, which both show the sign of a function over the region.

/// The hidden variables are at quasi-steady state, or each in turn at the bound that maximises or minimises
/// the function.
enum class Hidden { QuasiSteady, Maximising, Minimising };

Grid sampleInside(PictureBuilder& builder, Plane& plane, Evaluator& evaluator, int output,
                  Hidden hidden = Hidden::QuasiSteady);
void shadeSigns(PictureBuilder& builder, Grid grid, const Text& name);
/// Shades the signs from the greatest and the least values over the hidden variables.
void shadeSigns(PictureBuilder& builder, Grid greatest, const Grid& least, const Text& name);
/// Draws the selected orbit, the cycles and the equilibria.
void addSelectedOrbit(PictureBuilder& builder, const Plane& plane);
const LyapunovFunction& chosenFunction(const PictureBuilder& builder);
/// The parameters for its program.
Values lyapunovParametersOf(const PictureBuilder& builder);

} // namespace epiphase
