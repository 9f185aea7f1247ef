#pragma once

#include "core/analysis/sensitivity/sensitivity_result.h"
#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// The newest indices by the scene's method. Small samples are asked for first, so the result fills in. Null
/// until there is one.
std::shared_ptr<const Sensitivity> awaitSensitivity(PictureBuilder& builder);
/// The same, but with a Latin hypercube in place of the local method, which has no samples.
std::shared_ptr<const Sensitivity> awaitSamples(PictureBuilder& builder);
/// The position of the index whose scatter plot is shown.
int plottedIndexOf(const Scene& scene, const Sensitivity& sensitivity);

struct UncertaintyBands;
/// For a time series. Null until they are known, or if the settings are refused, which the picture then says.
std::shared_ptr<const UncertaintyBands> awaitUncertaintyBands(PictureBuilder& builder,
                                                              const std::vector<int>& quantities);
void extendOver(Extent& extent, const UncertaintyBands& bands);
void addUncertaintyBands(PictureBuilder& builder, const UncertaintyBands& bands);

} // namespace epiphase
