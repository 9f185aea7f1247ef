#pragma once

#include "core/analysis/stochastic/reaction_network.h"
#include "core/solve/trajectory.h"

#include <stop_token>

namespace epiphase {

enum class StochasticMethod { Exact, Leaping };
constexpr Spellings<StochasticMethod, 2> stochasticMethods{{"exact", "leaping"}};

/// What all the runs of one simulation have in common.
struct StochasticProblem {
    /// Throws InputError, with the reason, if the input cannot be simulated stochastically.
    explicit StochasticProblem(const StochasticInput& input, const std::stop_token& stop = {});

    /// Converts counts to the model's units, and drops the cumulative cases.
    [[nodiscard]] Values inUnits(std::span<const double> counts) const;
    [[nodiscard]] bool hasInfected() const { return !system.model->epidemiology.infected.empty(); }
    [[nodiscard]] bool isFreeOfInfection(std::span<const double> counts) const;

    ReactionNetwork system;
    Values parameters;
    Values individualsPerUnit;
    Range times;
    Values start; ///< The initial counts. The cumulative cases start at the number of infected hosts.
    bool startIsRounded = false;  ///< Whether rounding changed an infected count noticeably.
    Trajectory equations;         ///< The deterministic solution from those counts, in the model's units.
    double expectedReactions = 0; ///< The integral of the total propensity along that solution.
    StochasticMethod method = StochasticMethod::Exact;
    /// About half of the deterministic solution's cumulative cases near its first peak. A run that goes
    /// extinct with fewer is a minor outbreak, and is said to die out early.
    double majorOutbreakCases = infinity;
};

/// "from S to I", for messages.
Text nameOf(const Model& model, const Reaction& reaction);

} // namespace epiphase
