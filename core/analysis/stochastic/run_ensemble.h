#pragma once

#include "core/analysis/stochastic/run_summary.h"

namespace epiphase {

/// Runs by chance, cut down to what a panel draws.
struct DrawnRuns {
    static constexpr int mostCourses = 40;

    /// Of the first quantity, at each time: the median, and the edges that hold nine runs in ten.
    struct Spread {
        Values low{};
        Values median{};
        Values high{};
    };

    DrawnRuns(const ChanceProblem& problem, const RunsRequest& request, const TaskControl& control);

    [[nodiscard]] double valueAt(int run, std::size_t time, int quantity) const {
        return courses[run][time * quantities.size() + quantity];
    }

    std::vector<int> quantities;
    Values times;
    RunSummary summary{};
    std::vector<Values> courses; ///< Of the first runs.
    Spread spread;               ///< Of those that did not die out early, if there are enough.
};

/// For `count` runs of the scene, with records as close as a screen shows.
RunsRequest requestToDraw(const ChanceProblem& problem, const Scene& scene, std::vector<int> quantities,
                          int count);
/// As many of the request's runs as a frame has time for. The count is of jumps, so it is the same
/// everywhere.
RunsRequest cutToAFrame(const ChanceProblem& problem, RunsRequest request);

} // namespace epiphase
