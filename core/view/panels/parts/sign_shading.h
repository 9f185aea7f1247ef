#pragma once

#include "core/analysis/numerics/contour.h"
#include "core/view/panels/parts/plane.h"

namespace epiphase {

// What Lyapunov's and Dulac's arguments share: both rest on the sign of a function over the region.

enum class Hidden { QuasiSteady, AtWorst, AtBest };

Grid sampleInside(PictureBuilder& builder, Plane& plane, Evaluator& evaluator, int output,
                  Hidden hidden = Hidden::QuasiSteady);
void shadeSigns(PictureBuilder& builder, Grid grid, const Text& name);
/// From the greatest and the least values over the hidden variables.
void shadeSigns(PictureBuilder& builder, Grid greatest, const Grid& least, const Text& name);
/// With the cycles and the equilibria.
void addSelectedOrbit(PictureBuilder& builder, const Plane& plane);
const LyapunovFunction& chosenFunction(const PictureBuilder& builder);

} // namespace epiphase
