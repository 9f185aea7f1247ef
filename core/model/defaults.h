#pragma once

#include "core/model/model.h"

// What we choose where a model is silent.
namespace epiphase {

/// A round range around the parameter's value that keeps to the model's limits.
ParameterRange defaultParameterRange(const Model& model, int parameter);

/// Formulas of the parameters, at the values in the text. A missing one is zero.
Values defaultValuesOf(const Model& model, const std::vector<std::optional<NodeId>>& formulas);

} // namespace epiphase
