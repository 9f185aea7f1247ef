#include "core/solve/events.h"

#include "core/solve/advance.h"
#include "core/solve/event_locator.h"

namespace epiphase {
namespace {

/// An event that recurs within this fraction of the time span is taken for chattering (Zeno behaviour).
constexpr double minGap = 1e-9;

/// Solves from one event to the next, and joins the stretches.
class EventSolver {
public:
    EventSolver(const Model& model, std::span<const double> parameters, const OrbitRequest& request,
                const SolverOptions& solverOptions)
        : model_(model), parameters_(parameters), solverOptions_(solverOptions),
          end_(model.dynamics.isMap() ? request.from + std::floor(request.to - request.from) : request.to),
          orbit_(request.from, request.state) {
        orbit_.isDiscrete = model.dynamics.isMap();
        solverOptions_.wholeSpan = request.to - request.from;
        reach_ = solverOptions_.wholeSpan;
        for (const Event& event : model.dynamics.events) {
            Trigger& trigger = triggers_.emplace_back(Trigger{Evaluator(event.stateAfter, parameters)});
            if (event.kind == Event::Kind::Conditional)
                trigger.watch.emplace(event, parameters);
            else
                trigger.due = trigger.schedule.emplace(event, parameters).firstFrom(request.from);
        }
    }

    Trajectory solve() && {
        fireWhatIsDue();
        while (orbit_.termination == Termination::Finished && orbit_.endTime() < end_) {
            addStretch();
            fireWhatIsDue();
        }
        return std::move(orbit_);
    }

private:
    struct Trigger {
        Evaluator stateAfter;
        std::optional<Schedule> schedule{};
        std::optional<EventLocator> watch{};
        double due = infinity;
        double lastFired = -infinity;
    };

    /// Solves up to the next scheduled event, or as far as a conditional one is expected, so that little is
    /// discarded.
    void addStretch() {
        const double now = orbit_.endTime();
        double until = std::min(end_, std::max(now + reach_, std::nextafter(now, end_)));
        for (const Trigger& trigger : triggers_)
            until = std::min(until, trigger.due);
        const Trajectory stretch =
            advance(model_, parameters_, OrbitRequest{orbit_.endState(), now, onStep(until), &orbit_},
                    solverOptions_);
        const std::optional<double> rise = firstRise(stretch);
        orbit_.append(stretch, rise ? onStep(*rise) : stretch.endTime());
        orbit_.turnedStiff = orbit_.turnedStiff || stretch.turnedStiff;
        reach_ = std::max(2 * (rise ? *rise - now : reach_), minGap * solverOptions_.wholeSpan);
        solverOptions_.maxSteps -= stretch.steps() + 1;
        if (!rise)
            orbit_.termination = stretch.termination;
        if (orbit_.termination == Termination::Finished && solverOptions_.maxSteps < 0)
            orbit_.termination = Termination::TooManySteps;
    }

    /// In a map an event waits for the next whole step.
    [[nodiscard]] double onStep(double time) const {
        return orbit_.isDiscrete ? orbit_.startTime() + std::ceil(time - orbit_.startTime()) : time;
    }

    /// Marks as due the events whose conditions become true first.
    std::optional<double> firstRise(const Trajectory& stretch) {
        double first = infinity;
        std::vector<std::optional<double>> rises;
        for (Trigger& trigger : triggers_) {
            rises.push_back(trigger.watch ? trigger.watch->firstRise(stretch, first) : std::nullopt);
            first = std::min(first, rises.back().value_or(infinity));
        }
        for (std::size_t k = 0; k < triggers_.size(); ++k)
            if (rises[k] == first)
                triggers_[k].due = first;
        return std::isfinite(first) ? std::optional(first) : std::nullopt;
    }

    /// Events fire in the order of the text. One may make another's condition true.
    void fireWhatIsDue() {
        while (orbit_.termination == Termination::Finished) {
            const auto due = std::ranges::find_if(
                triggers_, [this](const Trigger& trigger) { return trigger.due <= orbit_.endTime(); });
            if (due == triggers_.end())
                return;
            fire(*due);
        }
    }

    void fire(Trigger& trigger) {
        const double now = orbit_.endTime();
        const Values before = orbit_.endState();
        trigger.stateAfter.run(before.data(), now);
        const Values after = trigger.stateAfter.results();
        trigger.due = trigger.schedule ? trigger.schedule->firstAfter(now) : infinity;
        if (now - std::exchange(trigger.lastFired, now) <= minGap * solverOptions_.wholeSpan)
            orbit_.termination = Termination::EventsPiledUp;
        else if (!std::ranges::all_of(after, [](double value) { return std::isfinite(value); }))
            orbit_.termination = Termination::NotANumber;
        else
            orbit_.jumpTo(after);
        for (Trigger& other : triggers_)
            if (other.watch && !other.watch->holds(before.data(), now) &&
                other.watch->holds(after.data(), now))
                other.due = now;
    }

    const Model& model_;
    std::span<const double> parameters_;
    SolverOptions solverOptions_;
    double end_;
    double reach_ = 0;
    std::vector<Trigger> triggers_;
    Trajectory orbit_;
};

} // namespace

Schedule::Schedule(const Event& event, std::span<const double> parameters)
    : repeats_(event.kind == Event::Kind::Periodic) {
    Evaluator times(event.schedule, parameters);
    times.run(nullptr);
    first_ = times[0];
    period_ = times[1];
}

double Schedule::firstFrom(double time) const {
    if (!std::isfinite(first_) || (repeats_ && !(period_ > 0)))
        return infinity;
    if (first_ >= time)
        return first_;
    if (!repeats_)
        return infinity;
    // The quotient may be rounded either way.
    const double passed = std::floor((time - first_) / period_);
    for (const double count : {passed, passed + 1})
        if (first_ + count * period_ >= time)
            return first_ + count * period_;
    return std::max(time, first_ + (passed + 2) * period_);
}

std::vector<Trajectory> advanceWithEvents(const Model& model, std::span<const double> parameters,
                                          std::span<const OrbitRequest> requests,
                                          const SolverOptions& solverOptions) {
    if (model.dynamics.events.empty())
        return advance(model, parameters, requests, solverOptions);
    std::vector<Trajectory> orbits;
    for (const OrbitRequest& request : requests)
        orbits.push_back(EventSolver(model, parameters, request, solverOptions).solve());
    return orbits;
}

Trajectory advanceWithEvents(const Model& model, std::span<const double> parameters,
                             const OrbitRequest& request, const SolverOptions& solverOptions) {
    return std::move(advanceWithEvents(model, parameters, std::span(&request, 1), solverOptions).front());
}

} // namespace epiphase
