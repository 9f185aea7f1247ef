#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// What is asked of every outbreak. Each answer is marked on its curve of a time series, or else said under
/// it.
void addOutbreakMeasures(PictureBuilder& builder);

} // namespace epiphase
