#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/data/fit_input.h"

namespace epiphase {

struct FitResult {
    InitialValueProblem best{}; ///< With the estimates in place of the first guess.
    Fit fit{};
};

/// Maximum-likelihood estimation, with profile-likelihood intervals. Gives nothing if the work is stopped,
/// and throws InputError if the data cannot be fitted.
std::optional<FitResult> fitToData(const FitInput& input, const TaskControl& control = {});

} // namespace epiphase
