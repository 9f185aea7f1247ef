#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// The scene's span, with what the model asks to see before its start.
AxisNeeds spanAxis(const PictureBuilder& builder);
/// Marks on the time axis where the selected orbit jumps.
void addEventMarks(PictureBuilder& builder);

} // namespace epiphase
