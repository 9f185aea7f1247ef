#pragma once

#include "core/analysis/formulas/formulas.h"

namespace epiphase {

/// The necessary conditions of Pontryagin's minimum principle for a model's control problem, as formulas.
struct OptimalitySystem {
    struct Adjoint {
        std::string name{};
        Syntax rate{};  ///< −∂H/∂x
        Syntax atEnd{}; ///< The transversality condition.
    };

    struct Condition {
        enum class Kind {
            Projection, ///< H is a convex quadratic in the control, so `optimum` is its minimiser within the
                        ///< bounds.
            BangBang,   ///< H is linear in the control.
            Implicit,
        };

        Kind kind = Kind::Implicit;
        std::string control{};
        Syntax low{};
        Syntax high{};
        Syntax slope{}; ///< ∂H/∂u
        Syntax optimum{};
    };

    Syntax hamiltonian{};
    std::vector<Adjoint> adjoints{};
    std::vector<Condition> conditions{};
    Text whyNone{};
};

OptimalitySystem deriveOptimalitySystem(const FormulasInput& input, const TaskControl& control = {});

} // namespace epiphase
