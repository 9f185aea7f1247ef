#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// Adds the peak, the doubling time, the final size and the herd immunity threshold to a time series. Each is
/// marked on its curve if that is shown, and otherwise written under the plot.
void addOutbreakMeasures(PictureBuilder& builder);

} // namespace epiphase
