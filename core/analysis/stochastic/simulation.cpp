#include "core/analysis/stochastic/simulation.h"

#include "core/analysis/stochastic/direct_method.h"
#include "core/analysis/stochastic/tau_leaping.h"

#include <future>

namespace epiphase {
namespace {

template <typename Method>
void runOneByOne(const StochasticProblem& problem, const SimulationOptions& options, RunQueue& queue) {
    SamplePath samplePath(problem, options);
    Method method(problem, samplePath);
    while (const auto number = queue.next()) {
        samplePath.begin(*number);
        method.reset();
        while (!samplePath.isOver() && !queue.isCancelled())
            method.step();
        queue.finish(*number, std::move(samplePath.run));
    }
}

} // namespace

Text StochasticRun::failure() const {
    switch (termination) {
    case Termination::BudgetSpent:
        return Text::tr("A run reached its limit of reaction events at $t$ = %1. Shorten the time span.")
            .arg(time);
    case Termination::NotANumber:
        return Text::tr("In a run, a propensity or an event is undefined at $t$ = %1. Look for a division by "
                        "a compartment that can be empty.")
            .arg(time);
    case Termination::EventsPiledUp:
        return Text::tr("In a run, events trigger each other endlessly at $t$ = %1.").arg(time);
    case Termination::Finished: break;
    }
    return {};
}

bool usesSimdLanes(const StochasticProblem& problem) {
    return problem.method == StochasticMethod::Exact && !problem.system.usesTime &&
           !problem.system.hasConditions;
}

std::vector<StochasticRun> simulateStochastic(const StochasticProblem& problem,
                                              const SimulationOptions& options, const TaskControl& control) {
    RunQueue queue(options, control);
    const auto work = [&] {
        if (usesSimdLanes(problem))
            runDirectMethod(problem, options, queue);
        else if (problem.method == StochasticMethod::Exact)
            runOneByOne<Thinning>(problem, options, queue);
        else
            runOneByOne<TauLeaping>(problem, options, queue);
    };
    std::vector<std::future<void>> workers;
    for (int thread = 1; thread < options.threads; ++thread)
        workers.push_back(std::async(std::launch::async | std::launch::deferred, work));
    work();
    for (std::future<void>& worker : workers)
        worker.get();
    return std::move(queue).results();
}

} // namespace epiphase
