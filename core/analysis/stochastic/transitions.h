#pragma once

#include "core/model/model.h"

namespace epiphase {

/// A reaction that moves one individual. An empty `from` is an arrival from outside the model, and an empty
/// `to` is a departure.
struct Transition {
    std::optional<int> from{};
    std::optional<int> to{};
    VariableSet counted{}; ///< As in Reaction.
    NodeId propensity = 0;

    [[nodiscard]] Reaction asReaction() const;
};

/// Differential equations do not determine their transitions uniquely. This regroups those of their flows by
/// heuristics of our own, which docs/stochastic.md lists. `graph` is a copy of the model's.
void regroupTransitions(const Model& model, Graph& graph, std::vector<Transition>& transitions);

} // namespace epiphase
