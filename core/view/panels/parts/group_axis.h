#pragma once

#include "core/view/picture/axis.h"

namespace epiphase {

/// An axis with a unit of room for each index from the first to the last.
inline AxisNeeds groupAxis(int first, int last) {
    AxisNeeds needs{.label = Text::tr("group"), .ends = AxisNeeds::Ends::Exact, .hasWholeTicks = true};
    needs.extent.include(Range{first - 0.5, last + 0.5});
    return needs;
}

} // namespace epiphase
