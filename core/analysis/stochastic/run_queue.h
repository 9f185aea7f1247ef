#pragma once

#include "core/analysis/stochastic/simulation.h"

#include <mutex>

namespace epiphase {

/// Assigns run numbers to threads, and collects the results.
class RunQueue {
public:
    RunQueue(const SimulationOptions& options, const TaskControl& control)
        : options_(options), control_(control), wanted_(options.count), runs_(options.count) {}

    std::optional<int> next() {
        const std::scoped_lock lock(mutex_);
        if (reactionEvents_ >= options_.totalBudget)
            wanted_ = std::min(wanted_, begun_);
        return begun_ < wanted_ && !isCancelled() ? std::optional(begun_++) : std::nullopt;
    }

    void finish(int number, StochasticRun run) {
        const std::scoped_lock lock(mutex_);
        if (run.termination != StochasticRun::Termination::Finished)
            wanted_ = std::min(wanted_, number + 1);
        reactionEvents_ += run.jumps;
        runs_[number] = std::move(run);
        (void)control_.reached(static_cast<double>(++done_) / options_.count);
    }

    [[nodiscard]] bool isCancelled() const { return control_.stop.stop_requested(); }

    std::vector<StochasticRun> results() && {
        runs_.resize(isCancelled() ? 0 : wanted_);
        return std::move(runs_);
    }

private:
    const SimulationOptions& options_;
    const TaskControl& control_;
    std::mutex mutex_;
    int wanted_;
    int begun_ = 0;
    int done_ = 0;
    double reactionEvents_ = 0;
    std::vector<StochasticRun> runs_;
};

} // namespace epiphase
