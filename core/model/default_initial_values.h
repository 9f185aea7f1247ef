#pragma once

#include "core/model/model.h"

namespace epiphase {

/// Gives a formula for each starting value: the one that was typed, or ours, of which the model gets a
/// notice. An epidemic starts from its disease-free state with a small seed, and anything else from a generic
/// point.
std::vector<NodeId> completeInitialValues(Model& model, const std::vector<std::optional<NodeId>>& given);

} // namespace epiphase
