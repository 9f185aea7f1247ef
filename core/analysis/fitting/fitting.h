#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/data/fit_input.h"

namespace epiphase {

struct FitResult {
    InitialValueProblem best{}; ///< With the estimates in place of the initial guess.
    Fit fit{};
};

/// Maximum-likelihood estimation, with confidence intervals from the profile likelihood and a check of
/// identifiability. Returns nothing if it is cancelled, and throws InputError if the data cannot be fitted.
std::optional<FitResult> fitToData(const FitInput& input, const TaskControl& control = {});

} // namespace epiphase
