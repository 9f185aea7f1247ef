#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// Begins a complex plane that shows the unit circle, and values up to that modulus as far as the circle
/// stays large.
Plot& beginUnitCircle(PictureBuilder& builder, const char* symbol, double largestModulus);

} // namespace epiphase
