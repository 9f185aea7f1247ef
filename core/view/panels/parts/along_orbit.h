#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

using Reading = std::function<double(const double* state, double time)>;

/// Plots against time something that is read from the selected orbit, for each run. Returns whether there is
/// an orbit.
bool plotAlongOrbits(PictureBuilder& builder, AxisNeeds values, ColorRole colorRole,
                     const std::function<Reading(const PhasePortrait&)>& readingOf);

} // namespace epiphase
