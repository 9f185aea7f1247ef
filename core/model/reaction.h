#pragma once

#include "core/language/expression/graph.h"

namespace epiphase {

/// One kind of jump of a Markov chain: it removes its reactants and adds its products. An arrival has no
/// reactants, and a departure has no products.
struct Reaction {
    struct Amount {
        int variable = 0;
        int count = 1;
        bool operator==(const Amount&) const = default;
    };

    std::vector<Amount> reactants{};
    std::vector<Amount> products{};
    /// The counters that it increments. The index after the model's variables is the hosts' cumulative cases.
    VariableSet counted{};
    NodeId propensity = 0; ///< In the model's units.

    /// The stoichiometry: the net change of each variable that changes, counters included.
    [[nodiscard]] std::vector<Amount> changes() const;
    /// The variables whose net change is negative, and those whose net change is positive.
    [[nodiscard]] VariableSet losses() const;
    [[nodiscard]] VariableSet gains() const;
};

} // namespace epiphase
