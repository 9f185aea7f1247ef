#pragma once

#include "core/analysis/stochastic/reactions.h"
#include "core/model/stochastic_settings.h"

namespace epiphase {

/// A model as whole individuals. Its state is the heads in each compartment, then the tally of the hosts'
/// cases. It holds for all values of the parameters.
struct ReactionNetwork {
    /// Throws InputError for a model without compartments, or without the population that it needs.
    explicit ReactionNetwork(const StochasticInput& input);

    [[nodiscard]] int reactionCount() const { return static_cast<int>(reactions.size()); }
    [[nodiscard]] int cumulativeCases() const { return model->size(); }
    [[nodiscard]] int size() const { return model->size() + 1; }
    /// By variable. Throws InputError if a population is nobody, or past the limit.
    [[nodiscard]] Values individualsPerUnitAt(const Values& parameters) const;

    ModelPointer model;
    std::vector<Reaction> reactions;
    VariableSet moving{}; ///< The variables that jumps change, and that are therefore whole.
    VariableSet read{};   ///< Those that a rate or a condition depends on.
    bool usesTime = false;
    bool hasConditions = false;
    bool guessesVectors = false; ///< Nobody said how many there are, so they are as many as the hosts.
    Program individualsPerUnit;
    /// Jumps for each unit of time, then each event's margin, which is zero for one that has a schedule.
    Program rates;
    Program slopes;  ///< By how much each jump changes its own rate.
    Program perCase; ///< The rates' derivatives by each infected variable, one variable after another.
};

/// Whether the model has flows for individuals to follow.
bool canSimulateStochastically(const Model& model);

} // namespace epiphase
