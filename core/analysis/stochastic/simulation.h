#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/analysis/stochastic/stochastic_problem.h"
#include "core/base/capacity.h"

namespace epiphase {

struct SimulationOptions {
    int count = 1;
    int seed = 1;
    std::vector<int> quantities{}; ///< Recorded at `times`. Recording does not affect the runs.
    Values times{};
    int threads = 1;
    int budget = capacity::jumps; ///< The most reaction events in one run.
    /// No run is begun once the finished ones have used this many reaction events. Use one thread with it.
    double totalBudget = infinity;
    bool operator==(const SimulationOptions&) const = default;
};

struct StochasticRun {
    enum class Termination { Finished, BudgetSpent, NotANumber, EventsPiledUp };

    Values counts{}; ///< The final counts, followed by the hosts' cumulative cases.
    double time = 0; ///< The final time.
    Values path{};   ///< The recorded quantities, in the model's units, one time after another.
    int jumps = 0;
    Termination termination = Termination::Finished;
    std::optional<int> negativeReaction{}; ///< One whose propensity was negative, and was taken as zero.

    /// Empty if it finished.
    [[nodiscard]] Text failure() const;
};

/// Stochastic simulation by Gillespie's direct method, thinning or tau-leaping, as the problem requires. The
/// runs are in the order of their numbers, and end with the first that fails.
std::vector<StochasticRun> simulateStochastic(const StochasticProblem& problem,
                                              const SimulationOptions& options,
                                              const TaskControl& control = {});
/// Whether the runs use the vectorised direct method, which is several times faster per run.
bool usesSimdLanes(const StochasticProblem& problem);

} // namespace epiphase
