#pragma once

#include "core/scene/scene.h"

namespace epiphase {

/// The scene at the values of another of its model's presets. It keeps the user's pinned runs, data and
/// changes to the panels. A panel that the user has left as the present preset made it follows the new one.
Scene withPreset(const Scene& scene, std::string_view preset);

/// Whether the two differ in pinned runs, in which panels they have, or in notes and labels on those. Moving
/// a slider, zooming or choosing layers makes no such difference.
bool differInAnnotations(const Scene& a, const Scene& b);

} // namespace epiphase
