#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/base/point.h"
#include "core/scene/scene.h"

namespace epiphase {

/// Where orbits end up along a parameter: a quantity's values once a season, or without seasons at its peaks.
struct OrbitDiagram {
    int parameter = 0;
    int quantity = 0;
    Path points{};
};

/// Each value goes on from the one before, up the track and then down, so that attractors that coexist both
/// show.
OrbitDiagram findOrbitDiagram(const Scene& scene, int parameter, int quantity,
                              const TaskControl& control = {});

} // namespace epiphase
