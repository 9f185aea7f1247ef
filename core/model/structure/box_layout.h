#pragma once

#include "core/model/epidemiology.h"

namespace epiphase {

/// Lays out the flow diagram by giving each box its group, column and row. This is a layered drawing
/// (Sugiyama, Tagawa and Toda 1981): depth-first search breaks the cycles, and longest paths give the
/// columns. The rows come from a greedy search of our own. The boxes must be ordered with the likely starts
/// of infection paths first.
void placeBoxes(Compartments& compartments);

} // namespace epiphase
