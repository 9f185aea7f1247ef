#pragma once

#include "core/analysis/continuation/continuation.h"
#include "tests/support/scenes.h"

namespace epiphase {

inline Diagram along(const Scene& scene, const std::string& name, Range range) {
    return continueEquilibria({scene.problem(), {scene.model->parameterNamed(name), {range}}});
}

inline std::string radial(const std::string& growth) {
    return "x' = g x - 2y\ny' = 2x + g y\nq = x^2 + y^2\ng = " + growth + "\nx, y in [-3, 3]\nt in [0, 30]";
}

} // namespace epiphase
