#pragma once

#include "core/data/case_data.h"
#include "core/data/fit.h"
#include "core/model/initial_value_problem.h"

namespace epiphase {

/// What a model is compared with, and which of its values a fit may change.
struct FitInput {
    InitialValueProblem problem{};                 ///< Its values are the initial guess.
    std::vector<ParameterRange> parameterRanges{}; ///< They give each parameter's typical size.
    DataPointer data{};
    FitSetup setup{};
    bool operator==(const FitInput&) const = default;
};

/// The name of a variable's initial value, such as "I(0)".
std::string initialValueName(const Model& model, int variable);
/// The names that a fit can estimate: the parameters, then the initial values.
std::vector<std::string> fittableNames(const Model& model);

} // namespace epiphase
