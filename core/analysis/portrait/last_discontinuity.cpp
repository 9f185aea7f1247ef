#include "core/analysis/portrait/last_discontinuity.h"

#include "core/solve/events.h"
#include "core/solve/time_switches.h"

namespace epiphase {
namespace {

/// The search for discontinuities in time. Its scan has a fixed number of cells, so windows of growing length
/// are scanned to resolve both early and late ones.
struct SwitchScanOptions {
    double firstWindow = 10;
    double lastWindow = 1e5;
    double windowGrowth = 100;
    /// Of switches that recur for ever, this many show the pattern.
    std::size_t maxSwitches = 12;
};
constexpr SwitchScanOptions switchScan;

double lastSwitch(const System& system) {
    const Model& model = system.model();
    double last = 0;
    for (double window = switchScan.firstWindow;
         window <= switchScan.lastWindow && !model.dynamics.ode.switches.empty();
         window *= switchScan.windowGrowth) {
        const auto switches = findTimeSwitches(model.dynamics.ode, system.parameters(),
                                               {model.dynamics.startTime, model.dynamics.startTime + window});
        if (switches && !switches->empty())
            last = (*switches)[std::min(switches->size(), switchScan.maxSwitches) - 1].high -
                   model.dynamics.startTime;
        if (!switches || switches->size() >= switchScan.maxSwitches)
            break;
    }
    return last;
}

double lastScheduledEvent(const System& system, int repetitions) {
    const Model& model = system.model();
    double last = 0;
    for (const Event& event : model.dynamics.events) {
        if (event.kind == Event::Kind::Conditional)
            continue;
        const Schedule schedule(event, system.parameters());
        double time = schedule.firstFrom(model.dynamics.startTime);
        for (int count = 1; count < repetitions && std::isfinite(time);
             ++count, time = schedule.firstAfter(time))
            last = std::max(last, time - model.dynamics.startTime);
    }
    return last;
}

} // namespace

double timeToLastDiscontinuity(const System& system, int repetitions) {
    return std::max(lastSwitch(system), lastScheduledEvent(system, repetitions));
}

} // namespace epiphase
