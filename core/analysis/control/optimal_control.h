#pragma once

#include "core/analysis/control/controlled_system.h"
#include "core/analysis/numerics/task_control.h"

namespace epiphase {

struct OptimalControl {
    enum class Status {
        Converged,
        NotOptimal, ///< It violates Pontryagin's condition.
        Inaccurate, ///< The grid of the optimisation disagrees with the solver.
        Infeasible, ///< It violates one of the model's constraints, which are not imposed.
        Preview,    ///< It is improved from another solution, and not checked.
    };

    std::shared_ptr<const ControlledSystem> system{};
    Matrix controls{};  ///< A row for each control, and a column for each of the equally spaced nodes.
    Trajectory orbit{}; ///< The state, then the controls, then the running cost so far.
    double objective = notANumber;
    double objectiveWithout = notANumber; ///< With each control held at its parameter's value.
    double infections = notANumber;
    double relativeGap = notANumber; ///< DiscreteAdjoint::pontryaginGap(), as a share of the cost or of its
                                     ///< decrease, whichever is less.
    Status status = Status::NotOptimal;
    Text violated{};
    int stepsPerInterval = 1;

    /// The model's quantities and then the controls, at each time.
    [[nodiscard]] Matrix quantitiesAt(const Values& times) const;
};

/// A local minimum of the model's objective by direct transcription, the better of those from two constant
/// controls. The solution is checked by a solver with error control, and against Pontryagin's minimum
/// principle (Lenhart and Workman 2007). Throws InputError if the equations cannot be solved.
OptimalControl findOptimalControl(const ControlInput& input, const TaskControl& control = {});

/// A few iterations from the solution of a nearby problem. None if they would take too long for a frame.
std::optional<OptimalControl> previewOptimalControl(const ControlInput& input, const OptimalControl& nearby);

} // namespace epiphase
