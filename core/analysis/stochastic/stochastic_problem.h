#pragma once

#include "core/analysis/stochastic/reaction_network.h"
#include "core/solve/trajectory.h"

#include <stop_token>

namespace epiphase {

enum class StochasticMethod { Exact, Leaping };
constexpr Spellings<StochasticMethod, 2> stochasticMethods{{"exact", "leaping"}};

/// What all the runs of one scene have in common.
struct StochasticProblem {
    /// Throws InputError, with the reason, for a scene that cannot be run by chance.
    explicit StochasticProblem(const StochasticInput& input, const std::stop_token& stop = {});

    /// Without the tally.
    [[nodiscard]] Values inUnits(std::span<const double> counts) const;
    [[nodiscard]] bool hasInfected() const { return !system.model->epidemiology.infected.empty(); }
    [[nodiscard]] bool isFreeOfInfection(std::span<const double> counts) const;

    ReactionNetwork system;
    Values parameters;
    Values individualsPerUnit;
    Range times;
    Values start;                ///< In whole heads. The tally starts at the infected hosts.
    bool startIsRounded = false; ///< By enough to matter.
    Trajectory equations;        ///< Their solution from that start, in the model's units.
    double expectedJumps = 0;    ///< Along it.
    StochasticMethod method = StochasticMethod::Exact;
    /// Half of the cases that the equations have had when the first wave is nearly at its height. A run that
    /// dies out with fewer has died out early.
    double casesOfAnOutbreak = infinity;
};

/// "from S to I", for messages.
Text nameOf(const Model& model, const Reaction& reaction);

} // namespace epiphase
