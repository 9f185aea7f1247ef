#pragma once

#include "core/model/initial_value_problem.h"
#include "core/model/sensitivity_settings.h"

namespace epiphase {

/// The measure that the settings name, or the default one.
std::string measureOf(const Model& model, const SensitivitySettings& settings);
/// The parameters that the settings vary, or the default ones. Names that the model lacks are left out.
VariedRanges variedIn(const InitialValueProblem& problem, const SensitivitySettings& settings);
/// 25 % to either side of the parameter's value, as far as the model's constraints allow, and for a
/// proportion up to 1.
Range defaultVariedRange(const InitialValueProblem& problem, int parameter);
/// Throws InputError if the range is empty, or the model does not allow one of its ends.
void checkVariedRange(const InitialValueProblem& problem, int parameter, Range range);

} // namespace epiphase
