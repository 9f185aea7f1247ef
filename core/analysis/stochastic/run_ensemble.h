#pragma once

#include "core/analysis/stochastic/run_summary.h"

namespace epiphase {

/// Runs by chance, cut down to what a panel draws.
struct RunEnsemble {
    static constexpr int maxStoredPaths = 40;

    /// Of the first quantity, at each time: the median, and the edges that hold nine runs in ten.
    struct Spread {
        Values low{};
        Values median{};
        Values high{};
    };

    RunEnsemble(const StochasticProblem& problem, const SimulationOptions& request,
                const TaskControl& control);

    [[nodiscard]] double valueAt(int run, std::size_t time, int quantity) const {
        return paths[run][time * quantities.size() + quantity];
    }

    std::vector<int> quantities;
    Values times;
    RunSummary summary{};
    std::vector<Values> paths; ///< Of the first runs.
    Spread spread;             ///< Of those that did not die out early, if there are enough.
};

struct RunEnsembleInput : StochasticInput {
    SimulationOptions options{};
    bool operator==(const RunEnsembleInput&) const = default;
};

RunEnsemble simulateEnsemble(const RunEnsembleInput& input, const TaskControl& control = {});

/// For `count` runs, with records as close as a screen shows.
SimulationOptions optionsForPlotting(const StochasticProblem& problem, const StochasticSettings& settings,
                                     std::vector<int> quantities, int count);
/// As many of the request's runs as a frame has time for. The count is of jumps, so it is the same
/// everywhere.
SimulationOptions limitToFrameBudget(const StochasticProblem& problem, SimulationOptions request);

} // namespace epiphase
