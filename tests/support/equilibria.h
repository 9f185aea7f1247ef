#pragma once

#include "core/analysis/threshold/reproduction.h"
#include "tests/support/scenes.h"

namespace epiphase {

inline Equilibria equilibriaOf(const Scene& scene) {
    System system(scene.problem());
    return findEquilibria(system);
}

inline Reproduction reproductionOf(System& system) {
    return findReproduction(system);
}

inline double r0Of(const std::string& text) {
    System system(typed(text).problem());
    return reproductionOf(system).r0.value_or(notANumber);
}

} // namespace epiphase
