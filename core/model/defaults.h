#pragma once

#include "core/model/model.h"

// Defaults for what a model does not state.
namespace epiphase {

/// A range with round ends that contains the parameter's value and satisfies the parameter constraints.
ParameterRange defaultParameterRange(const Model& model, int parameter);

/// Evaluates formulas of the parameters at the parameter values in the text. A missing formula gives zero.
Values defaultValuesOf(const Model& model, const std::vector<std::optional<NodeId>>& formulas);

} // namespace epiphase
