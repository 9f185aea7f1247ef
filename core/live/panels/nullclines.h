#pragma once

#include "core/live/panels/plane.h"

namespace epiphase {

/// Where the rate of a variable is zero. Each factor is contoured alone, and so is a line on which a shown
/// variable is zero, so that branches cross without joining and one on the border is not lost.
std::vector<Path> nullclineOf(Easel& easel, Plane& plane, int variable);

} // namespace epiphase
