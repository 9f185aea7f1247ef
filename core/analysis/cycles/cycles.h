#pragma once

#include "core/analysis/cycles/shooting.h"
#include "core/analysis/numerics/task_control.h"

namespace epiphase {

struct Cycles {
    std::vector<Cycle> isolated{};
    bool hasFamily = false; ///< Closed orbits fill an area, as around a centre.
};

struct CycleSearchInput {
    InitialValueProblem problem{};
    double endTime = 0; ///< The time span tells how long to follow an orbit.
    bool operator==(const CycleSearchInput&) const = default;
};

/// Why periodic orbits are not looked for in this model; empty if they are.
Text whyNoCycleSearch(const Model& model);
/// Whether they are looked for, and there is room for one.
bool canHaveCycles(const Model& model);
Cycles findCycles(const CycleSearchInput& input, const TaskControl& control = {});

} // namespace epiphase
