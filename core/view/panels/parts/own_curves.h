#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// The variables on a plot's axes. An empty one is time.
struct CurveAxes {
    std::optional<int> x{};
    int y = 0;
};

/// Draws the user's curves. Each is an equation in the variables on the axes and the parameters, or a formula
/// for the vertical variable. One that cannot be drawn is reported under the plot.
void addOwnCurves(PictureBuilder& builder, CurveAxes axes);

} // namespace epiphase
