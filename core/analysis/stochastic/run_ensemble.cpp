#include "core/analysis/stochastic/run_ensemble.h"

#include "core/analysis/stochastic/outbreak_probability.h"

namespace epiphase {
namespace {

DrawnRuns::Spread spreadOf(const std::vector<const Values*>& courses, std::size_t stride) {
    DrawnRuns::Spread spread;
    Values values(courses.size());
    const auto quantile = [&](double share) {
        const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
        std::ranges::nth_element(values, place);
        return *place;
    };
    for (std::size_t place = 0; place < courses.front()->size(); place += stride) {
        std::ranges::transform(courses, values.begin(),
                               [&](const Values* course) { return (*course)[place]; });
        const bool isKnown = std::ranges::none_of(values, [](double value) { return std::isnan(value); });
        spread.low.push_back(isKnown ? quantile(0.05) : notANumber);
        spread.median.push_back(isKnown ? quantile(0.5) : notANumber);
        spread.high.push_back(isKnown ? quantile(0.95) : notANumber);
    }
    return spread;
}

} // namespace

DrawnRuns::DrawnRuns(const ChanceProblem& problem, const RunsRequest& request, const TaskControl& control)
    : quantities(request.quantities), times(request.times) {
    constexpr std::size_t fewestForABand = 20;
    std::vector<ChanceRun> runs = runByChance(problem, request, control);
    summary = RunSummary(problem, minorOutbreakChance(problem), runs);
    std::vector<const Values*> outbreaks;
    for (int run = 0; run < summary.count; ++run)
        if (!summary.diedEarly[run])
            outbreaks.push_back(&runs[run].course);
    if (outbreaks.size() >= fewestForABand && !quantities.empty())
        spread = spreadOf(outbreaks, quantities.size());
    for (int run = 0; run < std::min(summary.count, mostCourses); ++run)
        courses.push_back(std::move(runs[run].course));
}

RunsRequest requestToDraw(const ChanceProblem& problem, const Scene& scene, std::vector<int> quantities,
                          int count) {
    constexpr int intervals = 300;
    RunsRequest request{std::min({count, scene.chance.runs, capacity::runsInAPanel}), scene.chance.seed,
                        std::move(quantities)};
    for (int k = 0; k <= intervals && !request.quantities.empty(); ++k)
        request.times.push_back(problem.times.at(static_cast<double>(k) / intervals));
    return request;
}

RunsRequest cutToAFrame(const ChanceProblem& problem, RunsRequest request) {
    // About 3 ms.
    constexpr double operationsInLanes = 8e6;
    constexpr double operationsOneByOne = 8e5;
    constexpr int mostRuns = 400;
    const double operationsPerJump = 15 + static_cast<double>(problem.system.rates.body.size());
    request.count = std::min(request.count, mostRuns);
    request.totalBudget = (runsInLanes(problem) ? operationsInLanes : operationsOneByOne) / operationsPerJump;
    request.budget =
        static_cast<int>(runsInLanes(problem) ? request.totalBudget / 8 : 2 * request.totalBudget);
    return request;
}

} // namespace epiphase
