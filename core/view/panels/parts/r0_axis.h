#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// R0 along the parameter, if the panel asks for it as its axis. Null until it is known, or if it cannot be
/// one, which the picture then says.
std::shared_ptr<const MonotoneTable> awaitR0Along(PictureBuilder& builder, const ModelSetup& setup,
                                                  int parameter, Requester requester = {});
AxisNeeds r0AxisOf(const PictureBuilder& builder, const MonotoneTable& r0);

} // namespace epiphase
