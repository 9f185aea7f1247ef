#pragma once

#include "core/analysis/stochastic/run_summary.h"

namespace epiphase {

/// An ensemble of stochastic runs, reduced to what a panel draws.
struct RunEnsemble {
    static constexpr int maxStoredPaths = 40;

    /// The median and the 5 % and 95 % quantiles of the first quantity, at each time.
    struct Spread {
        Values low{};
        Values median{};
        Values high{};
    };

    RunEnsemble(const StochasticProblem& problem, const SimulationOptions& options,
                const TaskControl& control);

    [[nodiscard]] double valueAt(int run, std::size_t time, int quantity) const {
        return paths[run][time * quantities.size() + quantity];
    }

    std::vector<int> quantities;
    Values times;
    RunSummary summary{};
    std::vector<Values> paths; ///< The sample paths of the first runs.
    Spread spread;             ///< Over the runs that did not die out early, if there are enough.
};

struct RunEnsembleInput : StochasticInput {
    SimulationOptions options{};
    bool operator==(const RunEnsembleInput&) const = default;
};

RunEnsemble simulateEnsemble(const RunEnsembleInput& input, const TaskControl& control = {});

/// Options for `count` runs, with output times as dense as a plot needs.
SimulationOptions optionsForPlotting(const StochasticProblem& problem, const StochasticSettings& settings,
                                     std::vector<int> quantities, int count);
/// Limits the runs to those that a frame has time for. The budget counts reaction events and not seconds, so
/// the result is the same on every machine.
SimulationOptions limitToFrameBudget(const StochasticProblem& problem, SimulationOptions options);

} // namespace epiphase
