#include "core/analysis/stochastic/run_ensemble.h"

#include "core/analysis/stochastic/outbreak_probability.h"

namespace epiphase {
namespace {

RunEnsemble::Spread spreadOf(const std::vector<const Values*>& paths, std::size_t stride) {
    RunEnsemble::Spread spread;
    Values values(paths.size());
    const auto quantile = [&](double probability) {
        const auto position =
            values.begin() + std::lround(probability * static_cast<double>(values.size() - 1));
        std::ranges::nth_element(values, position);
        return *position;
    };
    for (std::size_t position = 0; position < paths.front()->size(); position += stride) {
        std::ranges::transform(paths, values.begin(), [&](const Values* path) { return (*path)[position]; });
        const bool isKnown = std::ranges::none_of(values, [](double value) { return std::isnan(value); });
        spread.low.push_back(isKnown ? quantile(0.05) : notANumber);
        spread.median.push_back(isKnown ? quantile(0.5) : notANumber);
        spread.high.push_back(isKnown ? quantile(0.95) : notANumber);
    }
    return spread;
}

} // namespace

RunEnsemble::RunEnsemble(const StochasticProblem& problem, const SimulationOptions& options,
                         const TaskControl& control)
    : quantities(options.quantities), times(options.times) {
    constexpr std::size_t minRunsForQuantiles = 20;
    std::vector<StochasticRun> runs = simulateStochastic(problem, options, control);
    summary = RunSummary(problem, minorOutbreakProbability(problem), runs);
    std::vector<const Values*> outbreaks;
    for (int run = 0; run < summary.count; ++run)
        if (!summary.diedEarly[run])
            outbreaks.push_back(&runs[run].path);
    if (outbreaks.size() >= minRunsForQuantiles && !quantities.empty())
        spread = spreadOf(outbreaks, quantities.size());
    for (int run = 0; run < std::min(summary.count, maxStoredPaths); ++run)
        paths.push_back(std::move(runs[run].path));
}

RunEnsemble simulateEnsemble(const RunEnsembleInput& input, const TaskControl& control) {
    return {StochasticProblem(input, control.stop), input.options, control};
}

SimulationOptions optionsForPlotting(const StochasticProblem& problem, const StochasticSettings& settings,
                                     std::vector<int> quantities, int count) {
    constexpr int intervals = 300;
    SimulationOptions options{std::min({count, settings.runs, capacity::runsInAPanel}), settings.seed,
                              std::move(quantities)};
    for (int k = 0; k <= intervals && !options.quantities.empty(); ++k)
        options.times.push_back(problem.times.at(static_cast<double>(k) / intervals));
    return options;
}

SimulationOptions limitToFrameBudget(const StochasticProblem& problem, SimulationOptions options) {
    // Each of these takes about 3 ms.
    constexpr double operationsInLanes = 8e6;
    constexpr double operationsOneByOne = 8e5;
    constexpr int maxRuns = 400;
    constexpr int overheadPerReaction = 15;
    // One run's limit, relative to the total. Runs in lanes share the total, as they advance together.
    constexpr double runBudgetInLanes = 1.0 / 8;
    constexpr double runBudgetOneByOne = 2;
    const double operationsPerReaction =
        overheadPerReaction + static_cast<double>(problem.system.propensities.body.size());
    options.count = std::min(options.count, maxRuns);
    options.totalBudget =
        (usesSimdLanes(problem) ? operationsInLanes : operationsOneByOne) / operationsPerReaction;
    options.budget = static_cast<int>(usesSimdLanes(problem) ? runBudgetInLanes * options.totalBudget
                                                             : runBudgetOneByOne * options.totalBudget);
    return options;
}

} // namespace epiphase
