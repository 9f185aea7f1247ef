#include "core/analysis/stochastic/run_ensemble.h"

#include "core/analysis/stochastic/outbreak_probability.h"

namespace epiphase {
namespace {

RunEnsemble::Spread spreadOf(const std::vector<const Values*>& paths, std::size_t stride) {
    RunEnsemble::Spread spread;
    Values values(paths.size());
    const auto quantile = [&](double share) {
        const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
        std::ranges::nth_element(values, place);
        return *place;
    };
    for (std::size_t place = 0; place < paths.front()->size(); place += stride) {
        std::ranges::transform(paths, values.begin(), [&](const Values* path) { return (*path)[place]; });
        const bool isKnown = std::ranges::none_of(values, [](double value) { return std::isnan(value); });
        spread.low.push_back(isKnown ? quantile(0.05) : notANumber);
        spread.median.push_back(isKnown ? quantile(0.5) : notANumber);
        spread.high.push_back(isKnown ? quantile(0.95) : notANumber);
    }
    return spread;
}

} // namespace

RunEnsemble::RunEnsemble(const StochasticProblem& problem, const SimulationOptions& request,
                         const TaskControl& control)
    : quantities(request.quantities), times(request.times) {
    constexpr std::size_t minForABand = 20;
    std::vector<StochasticRun> runs = simulateStochastic(problem, request, control);
    summary = RunSummary(problem, minorOutbreakProbability(problem), runs);
    std::vector<const Values*> outbreaks;
    for (int run = 0; run < summary.count; ++run)
        if (!summary.diedEarly[run])
            outbreaks.push_back(&runs[run].path);
    if (outbreaks.size() >= minForABand && !quantities.empty())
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
    SimulationOptions request{std::min({count, settings.runs, capacity::runsInAPanel}), settings.seed,
                              std::move(quantities)};
    for (int k = 0; k <= intervals && !request.quantities.empty(); ++k)
        request.times.push_back(problem.times.at(static_cast<double>(k) / intervals));
    return request;
}

SimulationOptions limitToFrameBudget(const StochasticProblem& problem, SimulationOptions request) {
    // About 3 ms.
    constexpr double operationsInLanes = 8e6;
    constexpr double operationsOneByOne = 8e5;
    constexpr int maxRuns = 400;
    const double operationsPerJump = 15 + static_cast<double>(problem.system.rates.body.size());
    request.count = std::min(request.count, maxRuns);
    request.totalBudget =
        (usesSimdLanes(problem) ? operationsInLanes : operationsOneByOne) / operationsPerJump;
    request.budget =
        static_cast<int>(usesSimdLanes(problem) ? request.totalBudget / 8 : 2 * request.totalBudget);
    return request;
}

} // namespace epiphase
