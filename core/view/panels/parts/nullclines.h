#pragma once

#include "core/view/panels/parts/plane.h"

namespace epiphase {

/// Where the rates of the plane's two variables are zero. Each factor is contoured alone, and so is a line on
/// which a shown variable is zero, so that branches cross without joining and one on the border is not lost.
std::array<std::vector<Path>, 2> nullclinesOf(PictureBuilder& builder, Plane& plane);

} // namespace epiphase
