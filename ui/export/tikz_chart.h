#pragma once

#include "core/view/picture/picture.h"

namespace epiphase {

/// A plot's compartment diagram as a tikzpicture, laid out as on the screen.
std::string tikzOf(const Plot& plot, const FlowChart& chart);

} // namespace epiphase
