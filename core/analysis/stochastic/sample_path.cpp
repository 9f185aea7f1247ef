#include "core/analysis/stochastic/sample_path.h"

namespace epiphase {

SamplePath::SamplePath(const StochasticProblem& problem, const SimulationOptions& options)
    : problem_(problem), options_(options), propensities_(problem.system.propensities, problem.parameters),
      quantities_(problem.system.model->symbols.quantityValues, problem.parameters) {
    for (const Event& event : problem.system.model->dynamics.events) {
        Trigger& trigger = triggers_.emplace_back(Trigger{Evaluator(event.stateAfter, problem.parameters)});
        if (event.kind != Event::Kind::Conditional)
            trigger.schedule.emplace(event, problem.parameters);
    }
}

void SamplePath::begin(int number) {
    run = {problem_.start, problem_.times.low};
    run.path.reserve(options_.times.size() * options_.quantities.size());
    random = Random(options_.seed, number);
    recorded_ = 0;
    for (Trigger& trigger : triggers_)
        trigger.due = trigger.schedule ? trigger.schedule->firstFrom(run.time) : infinity;
    readConditions(false);
    processEvents();
}

void SamplePath::record(std::span<const double> counts) {
    const int variables = problem_.system.cumulativeCases();
    if (std::ranges::any_of(options_.quantities, [&](int quantity) { return quantity >= variables; }))
        quantities_.run(problem_.inUnits(counts).data(), nextRecord());
    for (const int quantity : options_.quantities)
        run.path.push_back(quantity < variables ? counts[quantity] / problem_.individualsPerUnit[quantity]
                                                : quantities_.beyondRounding(quantity));
    ++recorded_;
}

void SamplePath::waitUntil(double time) {
    run.time = std::min(time, nextStop_);
    while (nextRecord() < run.time)
        record(run.counts);
}

void SamplePath::leapTo(double time, const Values& after) {
    while (nextRecord() < time) {
        const double fraction = Range{run.time, time}.fractionOf(nextRecord());
        Values between = run.counts;
        for (const int variable : problem_.system.moving.members())
            between[variable] = std::round(std::lerp(run.counts[variable], after[variable], fraction));
        record(between);
    }
    run.counts = after;
    run.time = time;
}

void SamplePath::applyReaction(int reaction) {
    for (const Reaction::Amount& change : problem_.system.stoichiometry[reaction])
        run.counts[change.variable] += change.count;
}

void SamplePath::notePropensity(int reaction, double propensity, double totalPropensity) {
    if (propensity < -negativePropensityTolerance * totalPropensity &&
        propensity * problem_.times.width() < -negativePropensityTolerance)
        run.negativeReaction = run.negativeReaction.value_or(reaction);
}

void SamplePath::readConditions(bool mayFire) {
    const ReactionNetwork& network = problem_.system;
    if (!network.hasConditions)
        return;
    propensities_.run(run.counts.data(), run.time);
    for (int k = 0; k < std::ssize(triggers_); ++k) {
        Trigger& trigger = triggers_[k];
        const double margin = propensities_[network.reactionCount() + k];
        const bool holds = !trigger.schedule &&
                           (margin > 0 || (margin == 0 && network.model->dynamics.events[k].holdsAtZero));
        if (!std::exchange(trigger.holds, holds) && holds && mayFire)
            trigger.due = run.time;
    }
}

/// The new counts are made integers by systematic rounding: one random offset rounds all their cumulative
/// sums. Each count is then unbiased, and an integer total is conserved.
void SamplePath::fire(Trigger& trigger) {
    constexpr int maxAtOnce = 100;
    const ReactionNetwork& network = problem_.system;
    trigger.stateAfter.run(problem_.inUnits(run.counts).data(), run.time);
    trigger.due = trigger.schedule ? trigger.schedule->firstAfter(run.time) : infinity;
    double remainder = random.uniform();
    for (int i = 0; i < network.cumulativeCases(); ++i) {
        const double unrounded = trigger.stateAfter[i] * problem_.individualsPerUnit[i];
        if (!std::isfinite(unrounded))
            run.termination = StochasticRun::Termination::NotANumber;
        run.counts[i] = unrounded;
        if (!network.moving.contains(i))
            continue;
        run.counts[i] = std::floor(std::max(unrounded, 0.0) + remainder);
        remainder += std::max(unrounded, 0.0) - run.counts[i];
    }
    ++run.jumps;
    if (++trigger.firedAtOnce > maxAtOnce)
        run.termination = StochasticRun::Termination::EventsPiledUp;
}

void SamplePath::processEvents() {
    nextStop_ = problem_.times.high;
    for (Trigger& trigger : triggers_)
        trigger.firedAtOnce = 0;
    while (!triggers_.empty() && run.termination == StochasticRun::Termination::Finished) {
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
    while (isAtEnd_ && recorded_ < options_.times.size())
        record(run.counts);
    if (!isAtEnd_ && run.jumps >= options_.budget)
        run.termination = StochasticRun::Termination::BudgetSpent;
}

} // namespace epiphase
