#pragma once

#include "core/model/model.h"

namespace epiphase {

/// The model's reactions. Each flow or reaction that the text lists is one, exactly as typed. Those of the
/// variables that have equations are inferred from their flows. `graph` is a copy of the model's.
std::vector<Reaction> reactionsOf(const Model& model, Graph& graph);

} // namespace epiphase
