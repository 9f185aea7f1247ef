#include "core/analysis/stochastic/simulation.h"

#include "core/analysis/stochastic/direct_method.h"
#include "core/analysis/stochastic/tau_leaping.h"

#include <future>

namespace epiphase {
namespace {

template <typename Method>
void runOneByOne(const ChanceProblem& problem, const RunsRequest& request, RunQueue& queue) {
    Walker walker(problem, request);
    Method method(problem, walker);
    while (const auto number = queue.next()) {
        walker.begin(*number);
        method.reset();
        while (!walker.isOver() && !queue.isCancelled())
            method.step();
        queue.finish(*number, std::move(walker.run));
    }
}

} // namespace

Text ChanceRun::failure() const {
    switch (ending) {
    case Ending::BudgetSpent:
        return Text::tr("A run spent its budget of jumps by $t$ = %1. Shorten the time span.").arg(time);
    case Ending::NotANumber:
        return Text::tr("In a run, a rate or an event has no value at $t$ = %1. Look for a division by a "
                        "compartment that can be empty.")
            .arg(time);
    case Ending::EventsPiledUp:
        return Text::tr("In a run, events set each other off without end at $t$ = %1.").arg(time);
    case Ending::Finished: break;
    }
    return {};
}

bool runsInLanes(const ChanceProblem& problem) {
    return problem.method == ChanceMethod::Exact && !problem.system.usesTime && !problem.system.hasConditions;
}

std::vector<ChanceRun> runByChance(const ChanceProblem& problem, const RunsRequest& request,
                                   const TaskControl& control) {
    RunQueue queue(request, control);
    const auto work = [&] {
        if (runsInLanes(problem))
            runDirectly(problem, request, queue);
        else if (problem.method == ChanceMethod::Exact)
            runOneByOne<Thinning>(problem, request, queue);
        else
            runOneByOne<Leaping>(problem, request, queue);
    };
    std::vector<std::future<void>> helpers;
    for (int thread = 1; thread < request.threads; ++thread)
        helpers.push_back(std::async(std::launch::async | std::launch::deferred, work));
    work();
    for (std::future<void>& helper : helpers)
        helper.get();
    return std::move(queue).results();
}

} // namespace epiphase
