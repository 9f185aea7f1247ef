#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// The orbits as they are with the preset's values, if the user has since brought R0 below 1; otherwise none.
/// The axes keep room for them, because an outbreak that dies out would otherwise be magnified until it
/// looked as large.
std::vector<Trajectory> presetOutbreaks(const PictureBuilder& builder);

} // namespace epiphase
