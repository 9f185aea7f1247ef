#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/analysis/stochastic/stochastic_problem.h"
#include "core/base/capacity.h"

namespace epiphase {

struct SimulationOptions {
    int count = 1;
    int seed = 1;
    std::vector<int> quantities{}; ///< To record, at `times`. Recording changes no run.
    Values times{};
    int threads = 1;
    int budget = capacity::jumps; ///< Of each run.
    /// No run is begun once those that are done have taken this many jumps. With it, use one thread.
    double totalBudget = infinity;
    bool operator==(const SimulationOptions&) const = default;
};

struct StochasticRun {
    enum class Termination { Finished, BudgetSpent, NotANumber, EventsPiledUp };

    Values counts{}; ///< At the end, with the tally.
    double time = 0; ///< Of the end.
    Values path{};   ///< The recorded quantities, in the model's units, one time after another.
    int jumps = 0;
    Termination termination = Termination::Finished;
    std::optional<int> negativeReaction{}; ///< One whose rate fell below zero, and was taken as zero.

    /// Empty if it finished.
    [[nodiscard]] Text failure() const;
};

/// In the order of their numbers. The first that fails is the last.
std::vector<StochasticRun> simulateStochastic(const StochasticProblem& problem,
                                              const SimulationOptions& request,
                                              const TaskControl& control = {});
/// Whether many runs go at once, each at several times the speed.
bool usesSimdLanes(const StochasticProblem& problem);

} // namespace epiphase
