#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

using Observable = std::function<double(const double* state, double time)>;

/// Plots a function of the state along the selected orbit against time, for each run. Returns whether there
/// is an orbit.
bool plotAlongOrbits(PictureBuilder& builder, AxisNeeds values, ColorRole colorRole,
                     const std::function<Observable(const PhasePortrait&)>& observableOf);

} // namespace epiphase
