#pragma once

#include "core/model/model.h"

namespace epiphase {

/// A transition of one individual. An empty `from` is an arrival from outside the model, and an empty `to` is
/// a departure.
struct Reaction {
    std::optional<int> from{};
    std::optional<int> to{};
    /// The counters that it increments. The index after the model's variables is the hosts' cumulative cases.
    VariableSet counted{};
    NodeId propensity = 0; ///< In the model's units.

    [[nodiscard]] VariableSet gains() const { return counted | (to ? VariableSet::of(*to) : VariableSet()); }
};

/// Converts the model's flows to reactions. Differential equations do not determine the reactions uniquely,
/// so the rules are heuristics of our own. Flows with the same effect are merged, and a propensity is zero
/// when its source compartment is empty. `graph` is a copy of the model's.
std::vector<Reaction> reactionsOf(const Model& model, Graph& graph);

} // namespace epiphase
