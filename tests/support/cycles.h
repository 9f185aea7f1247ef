#pragma once

#include "core/analysis/cycles/cycle_branches.h"
#include "core/analysis/cycles/cycles.h"
#include "core/analysis/cycles/orbit_diagram.h"
#include "core/scene/scene.h"

namespace epiphase {

inline Cycles cyclesOf(const Scene& scene) {
    return findCycles({scene.problem(), scene.endTime});
}

inline CycleDiagram cycleDiagramOf(const Scene& scene, const Diagram& diagram, bool searchWidely) {
    return continueCycles({scene.problem(),
                           {diagram.parameter, diagram.parameterRange},
                           scene.endTime,
                           std::make_shared<const Diagram>(diagram),
                           searchWidely});
}

inline OrbitDiagram orbitDiagramOf(const Scene& scene, int parameter, int quantity) {
    return findOrbitDiagram({scene.problem(), scene.sweepOf(parameter), quantity, scene.endTime});
}

} // namespace epiphase
