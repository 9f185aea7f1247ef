#pragma once

#include "core/analysis/stochastic/simulation.h"

#include <mutex>

namespace epiphase {

/// Hands out the numbers of runs to any thread, and collects the results.
class RunQueue {
public:
    RunQueue(const SimulationOptions& request, const TaskControl& control)
        : request_(request), control_(control), wanted_(request.count), runs_(request.count) {}

    std::optional<int> next() {
        const std::scoped_lock lock(mutex_);
        if (jumps_ >= request_.totalBudget)
            wanted_ = std::min(wanted_, begun_);
        return begun_ < wanted_ && !isCancelled() ? std::optional(begun_++) : std::nullopt;
    }

    void finish(int number, StochasticRun run) {
        const std::scoped_lock lock(mutex_);
        if (run.termination != StochasticRun::Termination::Finished)
            wanted_ = std::min(wanted_, number + 1);
        jumps_ += run.jumps;
        runs_[number] = std::move(run);
        (void)control_.reached(static_cast<double>(++done_) / request_.count);
    }

    [[nodiscard]] bool isCancelled() const { return control_.stop.stop_requested(); }

    std::vector<StochasticRun> results() && {
        runs_.resize(isCancelled() ? 0 : wanted_);
        return std::move(runs_);
    }

private:
    const SimulationOptions& request_;
    const TaskControl& control_;
    std::mutex mutex_;
    int wanted_;
    int begun_ = 0;
    int done_ = 0;
    double jumps_ = 0;
    std::vector<StochasticRun> runs_;
};

} // namespace epiphase
