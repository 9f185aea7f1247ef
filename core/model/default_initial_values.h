#pragma once

#include "core/model/model.h"

namespace epiphase {

/// Returns a formula for each initial value: the given one, or a default, which is reported in a notice. By
/// default an epidemic model starts at its disease-free state with a small seed of infection, and any other
/// model at a generic point. The defaults are heuristics of our own.
std::vector<NodeId> completeInitialValues(Model& model, const std::vector<std::optional<NodeId>>& given);

} // namespace epiphase
