#pragma once

#include "core/analysis/continuation/bifurcation.h"
#include "core/analysis/equilibria/classification.h"
#include "core/analysis/numerics/task_control.h"

namespace epiphase {

struct BranchPoint {
    double value = 0;
    Vector state{};
    std::vector<Complex> eigenvalues{};
    // These describe the stretch of the branch that ends here.
    Stability stability = Stability::Undetermined;
    bool inside = true;
};

using Branch = std::vector<BranchPoint>;

/// The equilibria along one parameter.
struct Diagram {
    int parameter = 0;
    ParameterRange parameterRange{};
    std::vector<Branch> branches{};
    std::vector<Bifurcation> events{}; ///< Those inside the region, by value.
    Vector scale{};

    /// Roughly where the branches are at one value.
    [[nodiscard]] std::vector<Vector> statesAt(double value) const;
};

struct DiagramInput {
    InitialValueProblem problem{};
    ParameterSweep sweep{};
    bool operator==(const DiagramInput&) const = default;
};

/// Follows every branch that it finds in the region, and a little way outside.
Diagram continueEquilibria(const DiagramInput& input, const TaskControl& control = {});

} // namespace epiphase
