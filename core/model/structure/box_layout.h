#pragma once

#include "core/model/epidemiology.h"

namespace epiphase {

/// Gives each box its group, column and row. The boxes come in the order in which infection may begin.
void placeBoxes(Compartments& compartments);

} // namespace epiphase
