#pragma once

#include "core/solve/integration_state.h"
#include "core/solve/rosenbrock.h"

namespace epiphase {

/// Takes orbits through their stiff stretches, with an implicit method.
class StiffStepper {
public:
    explicit StiffStepper(const SharedInputs& inputs);
    StiffStepper(const StiffStepper&) = delete;
    StiffStepper& operator=(const StiffStepper&) = delete;

    /// Goes on until the orbit is finished, or until explicit steps would be as long, as they are in a deep
    /// trough or a fast jump.
    void follow(IntegrationState& orbit);

private:
    Rosenbrock::Function functionOf(const Program& program);
    void tryStep(IntegrationState& orbit);

    const SharedInputs& inputs_;
    Evaluator jacobian_;
    Range allowedTimes_; ///< The stages must not see beyond the next switch in time.
    Rosenbrock stepper_;
    Rosenbrock::Step whole_;
    Rosenbrock::Step part_;
};

} // namespace epiphase
