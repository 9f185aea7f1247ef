#pragma once

#include "core/analysis/numerics/random.h"
#include "core/analysis/stochastic/simulation.h"
#include "core/solve/events.h"

namespace epiphase {

/// A negative propensity is rounding error unless it exceeds this fraction of the total propensity, and
/// amounts to more than this many reaction events over the time span.
constexpr double negativePropensityTolerance = 1e-9;

/// One realisation in progress. It records the output, applies the model's events and detects the end, for
/// every simulation method.
class SamplePath {
public:
    SamplePath(const StochasticProblem& problem, const SimulationOptions& options);

    void begin(int number);
    [[nodiscard]] bool isOver() const {
        return isAtEnd_ || run.termination != StochasticRun::Termination::Finished;
    }
    /// The next scheduled event, or the end. No step may pass it.
    [[nodiscard]] double nextStop() const { return nextStop_; }
    [[nodiscard]] double nextRecord() const {
        return recorded_ < options_.times.size() ? options_.times[recorded_] : infinity;
    }
    /// Advances the time, at most to the next stop, without changing the counts.
    void waitUntil(double time);
    /// Advances the time while the counts change to `after`. Outputs in between are interpolated linearly.
    void leapTo(double time, const Values& after);
    void applyReaction(int reaction);
    /// Call it after every change. It applies the events that are due, and detects the end of the run.
    void processEvents();
    /// Records the reaction if its propensity is negative by more than rounding error.
    void notePropensity(int reaction, double propensity, double totalPropensity);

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
    const SimulationOptions& options_;
    Evaluator propensities_;
    Evaluator quantities_;
    std::vector<Trigger> triggers_;
    std::size_t recorded_ = 0;
    double nextStop_ = 0;
    bool isAtEnd_ = false;
};

} // namespace epiphase
