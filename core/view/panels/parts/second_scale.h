#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// For the plot's series, which reach these heights. The infected get it if they would lie flat, and in
/// other models the smallest curves do.
std::optional<SecondScale> secondScaleFor(PictureBuilder& builder, const std::vector<Extent>& extents);

} // namespace epiphase
