#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/base/monotone_table.h"
#include "core/model/initial_value_problem.h"

namespace epiphase {

struct R0CurveInput {
    InitialValueProblem problem{};
    ParameterSweep sweep{};

    bool operator==(const R0CurveInput&) const = default;
};

struct R0Curve {
    int parameter = 0;
    std::optional<MonotoneTable> r0{}; ///< Empty unless R0 is strictly monotone in the parameter.
};

R0Curve findR0Curve(const R0CurveInput& input, const TaskControl& control = {});

} // namespace epiphase
