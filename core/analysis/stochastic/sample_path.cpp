#include "core/analysis/stochastic/sample_path.h"

namespace epiphase {

Walker::Walker(const ChanceProblem& problem, const RunsRequest& request)
    : problem_(problem), request_(request), rates_(problem.system.rates, problem.parameters),
      quantities_(problem.system.model->quantityValues, problem.parameters) {
    for (const Event& event : problem.system.model->events) {
        Trigger& trigger = triggers_.emplace_back(Trigger{Evaluator(event.stateAfter, problem.parameters)});
        if (event.kind != Event::Kind::Conditional)
            trigger.schedule.emplace(event, problem.parameters);
    }
}

void Walker::begin(int number) {
    run = {problem_.start, problem_.times.low};
    run.course.reserve(request_.times.size() * request_.quantities.size());
    random = Random(request_.seed, number);
    recorded_ = 0;
    for (Trigger& trigger : triggers_)
        trigger.due = trigger.schedule ? trigger.schedule->firstFrom(run.time) : infinity;
    readConditions(false);
    settle();
}

void Walker::record(std::span<const double> heads) {
    const int variables = problem_.system.tally();
    if (std::ranges::any_of(request_.quantities, [&](int quantity) { return quantity >= variables; }))
        quantities_.run(problem_.inUnits(heads).data(), nextRecord());
    for (const int quantity : request_.quantities)
        run.course.push_back(quantity < variables ? heads[quantity] / problem_.headsPerUnit[quantity]
                                                  : quantities_.beyondRounding(quantity));
    ++recorded_;
}

void Walker::waitUntil(double time) {
    run.time = std::min(time, nextStop_);
    while (nextRecord() < run.time)
        record(run.heads);
}

void Walker::leapTo(double time, const Values& after) {
    while (nextRecord() < time) {
        const double share = Range{run.time, time}.fractionOf(nextRecord());
        Values between = run.heads;
        for (const int variable : membersOf(problem_.system.moving))
            between[variable] = std::round(std::lerp(run.heads[variable], after[variable], share));
        record(between);
    }
    run.heads = after;
    run.time = time;
}

void Walker::make(const Jump& jump) {
    if (jump.from)
        --run.heads[*jump.from];
    for (VariableSet gains = jump.gains(); gains != 0; gains &= gains - 1)
        ++run.heads[std::countr_zero(gains)];
}

void Walker::noteRate(int jump, double rate, double total) {
    if (rate < -sliver * total && rate * problem_.times.width() < -sliver)
        run.negativeJump = run.negativeJump.value_or(jump);
}

void Walker::readConditions(bool mayFire) {
    const JumpSystem& system = problem_.system;
    if (!system.hasConditions)
        return;
    rates_.run(run.heads.data(), run.time);
    for (int k = 0; k < std::ssize(triggers_); ++k) {
        Trigger& trigger = triggers_[k];
        const double margin = rates_[system.jumpCount() + k];
        const bool holds =
            !trigger.schedule && (margin > 0 || (margin == 0 && system.model->events[k].holdsAtZero));
        if (!std::exchange(trigger.holds, holds) && holds && mayFire)
            trigger.due = run.time;
    }
}

/// One random offset rounds all the running sums. So each compartment is right on average, and a total is
/// kept.
void Walker::fire(Trigger& trigger) {
    constexpr int mostAtOnce = 100;
    const JumpSystem& system = problem_.system;
    trigger.stateAfter.run(problem_.inUnits(run.heads).data(), run.time);
    trigger.due = trigger.schedule ? trigger.schedule->firstAfter(run.time) : infinity;
    double carried = random.uniform();
    for (int i = 0; i < system.tally(); ++i) {
        const double heads = trigger.stateAfter[i] * problem_.headsPerUnit[i];
        if (!std::isfinite(heads))
            run.ending = ChanceRun::Ending::NotANumber;
        run.heads[i] = heads;
        if (!contains(system.moving, i))
            continue;
        run.heads[i] = std::floor(std::max(heads, 0.0) + carried);
        carried += std::max(heads, 0.0) - run.heads[i];
    }
    ++run.jumps;
    if (++trigger.firedAtOnce > mostAtOnce)
        run.ending = ChanceRun::Ending::EventsPiledUp;
}

void Walker::settle() {
    nextStop_ = problem_.times.high;
    for (Trigger& trigger : triggers_)
        trigger.firedAtOnce = 0;
    while (!triggers_.empty() && run.ending == ChanceRun::Ending::Finished) {
        readConditions(true);
        const auto due =
            std::ranges::find_if(triggers_, [&](const Trigger& trigger) { return trigger.due <= run.time; });
        if (due == triggers_.end())
            break;
        fire(*due);
    }
    for (const Trigger& trigger : triggers_)
        nextStop_ = std::min(nextStop_, trigger.due);
    isAtEnd_ = run.time >= problem_.times.high;
    while (isAtEnd_ && recorded_ < request_.times.size())
        record(run.heads);
    if (!isAtEnd_ && run.jumps >= request_.budget)
        run.ending = ChanceRun::Ending::BudgetSpent;
}

} // namespace epiphase
