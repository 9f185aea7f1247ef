#pragma once

#include "core/analysis/stochastic/simulation.h"

namespace epiphase {

/// Summary statistics of an ensemble of runs.
struct RunSummary {
    RunSummary() = default;
    RunSummary(const StochasticProblem& problem, std::optional<double> minorProbability,
               std::span<const StochasticRun> runs);

    StochasticMethod method = StochasticMethod::Exact;
    int count = 0; ///< The number of runs that finished. The statistics cover only these.
    int extinct = 0;
    int early = 0;
    std::optional<double> theory{}; ///< The branching process's probability of dying out early.
    std::vector<bool> diedEarly{};  ///< By run.
    Values cases{};                 ///< By run: the hosts who were ever infected.
    Values means{};                 ///< By variable, at the end, in the model's units.
    Values deviations{};
    std::vector<Text> notes{};
    Text failure{};
};

} // namespace epiphase
