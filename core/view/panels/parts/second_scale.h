#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// A second vertical scale for the plot's series, which have these extents. In an epidemic model the infected
/// get it if their curves would look flat; in other models the smallest curves do.
std::optional<SecondScale> secondScaleFor(PictureBuilder& builder, const std::vector<Extent>& extents);

} // namespace epiphase
