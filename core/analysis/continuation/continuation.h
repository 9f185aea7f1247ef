#pragma once

#include "core/analysis/continuation/bifurcation.h"
#include "core/analysis/equilibria/classification.h"
#include "core/analysis/numerics/task_control.h"

namespace epiphase {

struct PointOnBranch {
    double value = 0;
    Vector state{};
    std::vector<Complex> eigenvalues{};
    // These two describe the segment of the branch that ends here.
    Stability stability = Stability::Undetermined;
    bool inside = true; ///< In the feasible region.
};

using Branch = std::vector<PointOnBranch>;

/// A bifurcation diagram of the equilibria in one parameter.
struct Diagram {
    int parameter = 0;
    ParameterRange parameterRange{};
    std::vector<Branch> branches{};
    std::vector<Bifurcation> events{}; ///< The bifurcations inside the region, sorted by parameter value.
    Vector scale{};
    std::vector<std::vector<Complex>> eigenvalueLoci{};
    bool omitsSingularBranch = false;

    /// What the diagram is known to lack. Usually it is empty.
    [[nodiscard]] Text warning() const;
    /// The states on the branches at a parameter value, by linear interpolation.
    [[nodiscard]] std::vector<Vector> statesAt(double value) const;
};

struct DiagramInput {
    InitialValueProblem problem{};
    ParameterSweep sweep{};
    bool operator==(const DiagramInput&) const = default;
};

/// Pseudo-arclength continuation (Keller 1977) of the equilibria found at a grid of parameter values, with
/// branch switching. Branches are followed a little way outside the region.
Diagram continueEquilibria(const DiagramInput& input, const TaskControl& control = {});

} // namespace epiphase
