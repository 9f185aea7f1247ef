#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// Draws the steps of Euler's and the Runge–Kutta method from the selected initial condition, if the panel
/// shows them, once for each projection.
void addFixedSteps(PictureBuilder& builder, const std::vector<Projection>& projections);

} // namespace epiphase
