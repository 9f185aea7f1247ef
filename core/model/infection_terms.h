#pragma once

#include "core/model/model.h"

namespace epiphase {

/// Splits the equations of the infected variables into terms and keeps those that are nonlinear in the
/// state. `stated` gives, by variable, the model's own choice; if there is one, it replaces the guess.
InfectionTerms findInfectionTerms(Model& model, const std::map<int, NodeId>& stated);

} // namespace epiphase
