#include "core/solve/forcing_period.h"

#include "core/solve/time_switches.h"

namespace epiphase {
namespace {

constexpr int switchCells = 128;

} // namespace

SolverOptions ForcingPeriod::solverOptions() const {
    // The steps may be as long as those of a solution over several periods.
    constexpr double periodsInAPicture = 8;
    return {.tolerance = 1e-9,
            .keepSteps = false,
            .maxSteps = 50'000,
            .firstStepShare = 1e-4,
            .wholeSpan = periodsInAPicture * times.width(),
            .switchCells = switchCells};
}

std::optional<ForcingPeriod> forcingPeriodOf(const Model& model, const Values& parameters) {
    constexpr int cells = 24;
    const auto period = model.dynamics.isFlow() ? periodOf(model.dynamics.ode, parameters) : std::nullopt;
    ForcingPeriod season{{model.dynamics.startTime, model.dynamics.startTime + period.value_or(0)}};
    const auto switches =
        period ? findTimeSwitches(model.dynamics.ode, parameters, season.times, switchCells) : std::nullopt;
    if (!switches)
        return std::nullopt;
    for (const Range& change : *switches)
        season.switches.push_back(change.high);
    Values edges = season.switches;
    for (int cell = 0; cell <= cells; ++cell)
        edges.push_back(season.times.at(static_cast<double>(cell) / cells));
    std::ranges::sort(edges);
    const double aside = std::sqrt(0.15);
    for (std::size_t k = 1; k < edges.size(); ++k) {
        const Range cell{edges[k - 1], edges[k]};
        const double share = cell.width() / season.times.width();
        for (const auto& [place, weight] : {std::pair(0.5 - aside, 5.0), {0.5, 8.0}, {0.5 + aside, 5.0}})
            if (share > roundingSlack)
                season.points.push_back({cell.at(place), share * weight / 18});
    }
    return season;
}

} // namespace epiphase
