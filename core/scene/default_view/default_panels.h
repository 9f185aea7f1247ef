#pragma once

#include "core/analysis/portrait/phase_portrait.h"
#include "core/scene/panel.h"

namespace epiphase {

/// The panels that suit a model and its first orbit, by a heuristic of our own.
std::vector<Panel> defaultPanels(const PhasePortrait& portrait);

} // namespace epiphase
