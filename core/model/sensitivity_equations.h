#pragma once

#include "core/model/model.h"

namespace epiphase {

// The forward sensitivity equations s′ = (∂f/∂x) s + ∂f/∂p (Hairer, Nørsett and Wanner 1993).

/// Whether they give the derivatives of these formulas by these parameters. They are wrong at an event, or at
/// a discontinuity that moves with the parameters, and they are not set up for maps or delays.
bool hasSensitivityEquations(const Model& model, const Graph& graph, std::vector<NodeId> formulas,
                             const std::vector<int>& parameters);

/// The product of the Jacobian and a sensitivity vector, whose components are the variables from `offset` on.
std::vector<NodeId> jacobianTimesSensitivity(Graph& graph, const std::vector<NodeId>& jacobian, int size,
                                             int offset);

} // namespace epiphase
