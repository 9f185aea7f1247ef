#pragma once

#include "core/model/model.h"

// What we choose where a model is silent.
namespace epiphase {

/// A round range around the parameter's value that keeps to the model's limits.
Track defaultTrack(const Model& model, int parameter);
/// A start inside the region that keeps the values already given.
Values defaultStart(const Model& model, const std::vector<std::optional<double>>& given);

} // namespace epiphase
