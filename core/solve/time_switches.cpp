#include "core/solve/time_switches.h"

#include "core/base/capacity.h"

#include <numbers>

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

/// Its inner points are displaced irregularly, so that no periodic function has the same phase at all of
/// them.
std::vector<double> scanGrid(Range span, int cells) {
    std::vector<double> grid{span.low};
    double offset = 0;
    for (int k = 1; k < cells; ++k) {
        // An additive recurrence in k², which is equidistributed (Weyl 1916).
        offset += k * std::numbers::phi;
        offset -= std::floor(offset);
        grid.push_back(span.at((k + offset - 0.5) / cells));
    }
    grid.push_back(span.high);
    return grid;
}

/// Whether turning points lie so close together somewhere that a cell may hide a pair of them.
bool areCrowded(const std::vector<Range>& turningPoints, double cellWidth) {
    constexpr std::size_t window = 8;
    constexpr double minCellsBetween = 6;
    for (std::size_t k = window; k < turningPoints.size(); ++k)
        if (turningPoints[k].low - turningPoints[k - window].low < window * minCellsBetween * cellWidth)
            return true;
    return false;
}

} // namespace

std::optional<std::vector<Range>> findTimeSwitches(const OdeSystem& ode, std::span<const double> parameters,
                                                   Range span, int scanCells) {
    constexpr int maxCells = 8 * capacity::timeSwitches;
    constexpr int refinement = 4;
    std::vector<Range> switches;
    if (ode.switches.empty())
        return switches;
    const std::vector<double> ends{span.low, span.high};
    std::vector<double> grid = scanGrid(span, scanCells);
    // Inner switches come first and refine the grid, so that a pulse narrower than a cell is still found.
    for (const TimeSwitch& candidate : ode.switches) {
        Evaluator step(candidate.value, parameters);
        std::vector<Range> changes;
        if (!candidate.isMonotone) {
            std::ranges::sort(grid);
            grid.erase(std::unique(grid.begin(), grid.end()), grid.end());
        }
        if (!findChanges(step, candidate.isMonotone ? ends : grid, changes))
            return std::nullopt;
        if (candidate.onlyGuidesSearch && scanCells < maxCells &&
            areCrowded(changes, span.width() / scanCells))
            return findTimeSwitches(ode, parameters, span, refinement * scanCells);
        if (std::ssize(grid) - scanCells > 8 * capacity::timeSwitches)
            return std::nullopt;
        for (const Range& change : changes)
            grid.insert(grid.end(), {change.low, change.high});
        if (!candidate.onlyGuidesSearch)
            switches.insert(switches.end(), changes.begin(), changes.end());
    }
    std::ranges::sort(switches, {}, &Range::low);
    switches.erase(std::unique(switches.begin(), switches.end()), switches.end());
    return switches;
}

} // namespace epiphase
