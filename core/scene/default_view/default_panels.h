#pragma once

#include "core/analysis/portrait/phase_portrait.h"
#include "core/scene/panel.h"

namespace epiphase {

/// The panels that suit a model and what its first orbit does.
std::vector<Panel> defaultPanels(const PhasePortrait& analysis);

} // namespace epiphase
