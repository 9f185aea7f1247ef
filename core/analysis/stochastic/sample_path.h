#pragma once

#include "core/analysis/stochastic/random.h"
#include "core/analysis/stochastic/simulation.h"
#include "core/solve/events.h"

namespace epiphase {

/// A run in progress, with what every method needs: its records, its events and its end.
class SamplePath {
public:
    SamplePath(const StochasticProblem& problem, const SimulationOptions& request);

    void begin(int number);
    [[nodiscard]] bool isOver() const {
        return isAtEnd_ || run.termination != StochasticRun::Termination::Finished;
    }
    /// The next scheduled event, or the end. No step may pass it.
    [[nodiscard]] double nextStop() const { return nextStop_; }
    [[nodiscard]] double nextRecord() const {
        return recorded_ < request_.times.size() ? request_.times[recorded_] : infinity;
    }
    /// Time passes, to the next stop at most, and nothing changes.
    void waitUntil(double time);
    /// The same while the heads go to `after`. The records between lie on a straight line.
    void leapTo(double time, const Values& after);
    void make(const Reaction& reaction);
    /// Call it after every change. It fires the events that are due, and notices the end.
    void processEvents();
    /// Remembers a rate that is negative by more than rounding.
    void notePropensity(int reaction, double rate, double total);

    StochasticRun run;
    Random random{0, 0};

private:
    struct Trigger {
        Evaluator stateAfter;
        std::optional<Schedule> schedule{};
        double due = infinity;
        bool holds = false;
        int firedAtOnce = 0;
    };

    void record(std::span<const double> counts);
    /// With `mayFire`, a condition that has become true makes its event due.
    void readConditions(bool mayFire);
    void fire(Trigger& trigger);

    const StochasticProblem& problem_;
    const SimulationOptions& request_;
    Evaluator rates_;
    Evaluator quantities_;
    std::vector<Trigger> triggers_;
    std::size_t recorded_ = 0;
    double nextStop_ = 0;
    bool isAtEnd_ = false;
};

} // namespace epiphase
