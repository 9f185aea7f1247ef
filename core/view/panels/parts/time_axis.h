#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// An axis over the scene's time span, and any earlier times that the model asks to show.
AxisNeeds spanAxis(const PictureBuilder& builder);
/// Marks on the time axis where the selected orbit jumps.
void addEventMarks(PictureBuilder& builder);

} // namespace epiphase
