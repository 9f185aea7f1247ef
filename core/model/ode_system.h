#pragma once

#include "core/language/expression/program.h"

namespace epiphase {

/// A function of time alone whose value jumps where the field jumps or bends.
struct TimeSwitch {
    Program value;
    bool onlyGuidesSearch =
        false; ///< It marks a turning point, between which the real switches are monotone.
};

/// A system of differential equations, compiled with all that time stepping needs.
struct OdeSystem {
    OdeSystem() = default;
    /// `withJacobian` allows the change to the stiff method.
    OdeSystem(Graph& graph, std::span<const NodeId> rates, bool withJacobian);

    int size = 0;
    bool autonomous = true;
    Program field;
    Program jacobian; ///< Column by column, then the derivative by time.
    std::vector<TimeSwitch> switches;
    VariableSet populations{};      ///< Variables that stay non-negative, whose error is held relative.
    VariableSet sensitivities{};    ///< Derivatives of the other variables, which set the pace of the steps.
    std::vector<VariableSet> faces; ///< Sets of variables that stay zero once all are, largest first.
};

} // namespace epiphase
