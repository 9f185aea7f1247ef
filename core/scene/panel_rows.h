#pragma once

#include "core/scene/panel.h"

namespace epiphase {

/// The panels' indices, row by row from the top and from the left.
std::vector<std::vector<int>> rowsOf(const std::vector<Panel>& panels);
/// A panel's position in reading order, from 0.
int readingPlaceOf(const std::vector<Panel>& panels, int panel);

enum class Beside { Left, Right, Above, Below };

/// Above or below the target, the panel gets a row of its own.
void movePanel(std::vector<Panel>& panels, int moved, int target, Beside side);

} // namespace epiphase
