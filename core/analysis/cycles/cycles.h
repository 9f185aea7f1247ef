#pragma once

#include "core/analysis/cycles/shooting.h"
#include "core/analysis/numerics/task_control.h"

namespace epiphase {

struct Cycles {
    std::vector<Cycle> isolated{};
    bool hasFamily = false; ///< There is a continuous family of closed orbits, as around a centre.
};

struct CycleSearchInput {
    InitialValueProblem problem{};
    double endTime = 0; ///< Sets the time scale over which orbits are integrated.
    bool operator==(const CycleSearchInput&) const = default;
};

/// Why periodic orbits are not looked for in this model; empty if they are.
Text whyNoCycleSearch(const Model& model);
/// Whether the search applies, and the model has enough dimensions for a periodic orbit.
bool canHaveCycles(const Model& model);
/// Finds periodic orbits. In an autonomous model the candidates come from returns to a Poincaré section,
/// around each focus and at the ends of long orbits, and are refined by shooting. The search is a heuristic
/// of our own, and may miss an orbit.
Cycles findCycles(const CycleSearchInput& input, const TaskControl& control = {});

} // namespace epiphase
