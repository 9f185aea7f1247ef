#pragma once

#include "core/language/expression/program.h"

#include <memory>

namespace epiphase {

/// A step function of time that jumps where the vector field has a discontinuity or a kink.
struct TimeSwitch {
    Program value;
    /// It jumps at the turning points of another switch's argument. That argument is monotone between them,
    /// so its jumps can be bracketed.
    bool onlyGuidesSearch = false;
    bool isMonotone = false; ///< Its jumps can be bracketed by the ends of any span.
};

struct SwitchingSurface;

/// A system of differential equations, compiled with all that time stepping needs.
struct OdeSystem {
    OdeSystem() = default;
    /// The Jacobian is needed for switching to the stiff solver.
    OdeSystem(Graph& graph, std::span<const NodeId> rates, bool withJacobian);

    int size = 0;
    bool autonomous = true;
    Program field;
    Program jacobian; ///< In column-major order, followed by the derivative with respect to time.
    std::vector<TimeSwitch> switches;
    VariableSet populations{}; ///< Non-negative variables, whose error control is purely relative.
    /// Forward sensitivities. The step size is controlled by the other variables.
    VariableSet sensitivities{};
    /// The invariant faces, largest first: sets of variables that stay zero if they are all zero.
    std::vector<VariableSet> faces;
    /// Where the field jumps as a function of the state. Only a model's own system lists them.
    std::vector<std::shared_ptr<const SwitchingSurface>> surfaces;
};

} // namespace epiphase
