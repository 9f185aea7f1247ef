#include "core/solve/breaking_points.h"

#include "core/solve/time_switches.h"

namespace epiphase {
namespace {

/// Each echo is one derivative smoother than its source, and after this many a fifth-order method no longer
/// sees it.
constexpr int maxEchoes = 5;
/// With many delays the later echoes are too many, and are left to the error control.
constexpr std::size_t maxSourcesOfEchoes = 2000;

/// The last time that still reads from before the source, and the first that does not.
Range echoOf(double source, double delay) {
    const double slack = 4 * std::numeric_limits<double>::epsilon() * (std::abs(source) + delay);
    Range bracket{source + delay - slack, source + delay + slack};
    for (double middle = bracket.at(0.5); middle > bracket.low && middle < bracket.high;
         middle = bracket.at(0.5))
        (middle - delay < source ? bracket.low : bracket.high) = middle;
    return bracket;
}

} // namespace

std::optional<std::vector<Range>> findBreakingPoints(const Model& model, std::span<const double> parameters,
                                                     const OrbitRequest& request) {
    const Trajectory* earlier = request.earlier;
    const Values lengths = Evaluator(model.dynamics.delays.lengths, parameters).results();
    std::set<double> delays(lengths.begin(), lengths.end());
    delays.erase(0);
    const double start = earlier ? earlier->startTime() : request.from;
    const double oldest = std::max(start, request.from - maxEchoes * std::ranges::max(lengths));
    std::optional<std::vector<Range>> points =
        findTimeSwitches(model.dynamics.ode, parameters, {oldest, request.to});
    if (!points)
        return std::nullopt;

    std::set<double> sources{start};
    for (const Range& change : *points)
        sources.insert(change.high);
    for (const int jump : earlier ? std::span(earlier->jumps()) : std::span<const int>())
        if (earlier->time(jump) >= oldest)
            sources.insert(earlier->time(jump));
    for (int round = 0; round < maxEchoes && (round == 0 || sources.size() <= maxSourcesOfEchoes); ++round)
        for (const double source : std::exchange(sources, {}))
            for (const double delay : delays)
                if (source + delay <= request.to)
                    sources.insert(points->emplace_back(echoOf(source, delay)).high);
    std::ranges::sort(*points, {}, &Range::low);
    return points;
}

} // namespace epiphase
