#pragma once

#include "core/analysis/stochastic/reactions.h"
#include "core/model/stochastic_settings.h"

namespace epiphase {

/// The model as a continuous-time Markov chain: a set of reactions, each with a propensity. The state is the
/// count of individuals in each compartment, followed by the hosts' cumulative cases. It is valid for all
/// parameter values.
struct ReactionNetwork {
    /// Throws InputError for a model without compartments, or without the population that it needs.
    explicit ReactionNetwork(const StochasticInput& input);

    [[nodiscard]] int reactionCount() const { return static_cast<int>(reactions.size()); }
    [[nodiscard]] int cumulativeCases() const { return model->size(); }
    [[nodiscard]] int size() const { return model->size() + 1; }
    /// By variable. Throws InputError if a population is empty or exceeds the limit.
    [[nodiscard]] Values individualsPerUnitAt(const Values& parameters) const;

    ModelPointer model;
    std::vector<Reaction> reactions;
    std::vector<std::vector<Reaction::Amount>> stoichiometry; ///< The changes that each reaction makes.
    VariableSet moving{};       ///< The variables that reactions change, which are therefore integers.
    VariableSet dependencies{}; ///< The variables on which a propensity or an event's condition depends.
    bool usesTime = false;
    bool hasConditions = false;
    bool guessesVectors = false; ///< The number of vectors is not given, so one per host is assumed.
    Program individualsPerUnit;
    /// The propensity of each reaction, followed by the margin of each event's condition, which is zero for a
    /// scheduled event.
    Program propensities;
    Program propensitySlopes; ///< The change in each propensity when its own reaction fires, to first order.
    Program perCaseRates; ///< The propensities' derivatives with respect to each infected variable in turn.
};

/// Whether every variable that changes has reactions, or flows from which reactions can be made.
bool canSimulateStochastically(const Model& model);

} // namespace epiphase
