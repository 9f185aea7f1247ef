#pragma once

#include "core/model/model.h"

namespace epiphase {

/// One individual moves. An end that is empty is the outside.
struct Reaction {
    std::optional<int> from{};
    std::optional<int> to{};
    /// The counters that go up with it. The bit after the model's variables is the tally of the hosts' cases.
    VariableSet counted{};
    NodeId propensity = 0; ///< In the model's units.

    [[nodiscard]] VariableSet gains() const { return counted | (to ? VariableSet::of(*to) : VariableSet()); }
};

/// The model's flows as jumps. Those that do the same are one, and none takes from an empty compartment.
/// `graph` is a copy of the model's.
std::vector<Reaction> reactionsOf(const Model& model, Graph& graph);

} // namespace epiphase
