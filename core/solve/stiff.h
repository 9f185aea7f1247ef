#pragma once

#include "core/solve/integration_state.h"
#include "core/solve/rosenbrock.h"

namespace epiphase {

/// Integrates the stiff parts of orbits with the Rosenbrock method.
class StiffStepper {
public:
    explicit StiffStepper(const SharedInputs& inputs);
    StiffStepper(const StiffStepper&) = delete;
    StiffStepper& operator=(const StiffStepper&) = delete;

    /// Continues until the orbit ends, or until explicit steps would be as long, as they are near an
    /// invariant face or in a fast transition.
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
