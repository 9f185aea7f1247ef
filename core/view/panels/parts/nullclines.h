#pragma once

#include "core/view/panels/parts/plane.h"

namespace epiphase {

/// The nullclines of the plane's two variables, as zero contours on a grid. Each factor of a rate is
/// contoured separately, and a line on which a shown variable is zero is divided out first. So branches cross
/// without joining, and one on the border is not lost.
std::array<std::vector<Path>, 2> nullclinesOf(PictureBuilder& builder, const Plane& plane);

} // namespace epiphase
