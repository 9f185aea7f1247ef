#include "core/solve/time_switches.h"

#include "core/base/capacity.h"

namespace epiphase {
namespace {

/// Bisects every cell whose ends differ. False if the changes are too many.
bool findChanges(Evaluator& step, const std::vector<double>& grid, std::vector<Range>& changes) {
    const auto valueAt = [&](double time) {
        step.run(nullptr, time);
        return std::isnan(step[0]) ? infinity : step[0];
    };
    double before = valueAt(grid.front());
    for (std::size_t k = 1; k < grid.size(); ++k) {
        const double atCellEnd = valueAt(grid[k]);
        for (Range bracket{grid[k - 1], grid[k]}; before != atCellEnd; bracket = {bracket.high, grid[k]}) {
            for (double middle = bracket.at(0.5); middle > bracket.low && middle < bracket.high;
                 middle = bracket.at(0.5)) {
                if (valueAt(middle) == before)
                    bracket.low = middle;
                else
                    bracket.high = middle;
            }
            changes.push_back(bracket);
            before = valueAt(bracket.high);
            if (std::ssize(changes) > capacity::timeSwitches)
                return false;
        }
    }
    return true;
}

} // namespace

std::optional<std::vector<Range>> findTimeSwitches(const OdeSystem& ode, std::span<const double> parameters,
                                                   Range span, int scanCells) {
    std::vector<Range> switches;
    std::vector<double> grid;
    for (int k = 0; k <= scanCells && !ode.switches.empty(); ++k)
        grid.push_back(span.at(static_cast<double>(k) / scanCells));
    // Inner switches come first and refine the grid, so that a pulse narrower than a cell is still found.
    for (const TimeSwitch& candidate : ode.switches) {
        Evaluator step(candidate.value, parameters);
        std::vector<Range> changes;
        if (!findChanges(step, grid, changes) || std::ssize(grid) > 8 * capacity::timeSwitches)
            return std::nullopt;
        for (const Range& change : changes)
            grid.insert(grid.end(), {change.low, change.high});
        std::ranges::sort(grid);
        grid.erase(std::unique(grid.begin(), grid.end()), grid.end());
        if (!candidate.onlyGuidesSearch)
            switches.insert(switches.end(), changes.begin(), changes.end());
    }
    std::ranges::sort(switches, {}, &Range::low);
    switches.erase(std::unique(switches.begin(), switches.end()), switches.end());
    return switches;
}

} // namespace epiphase
