#pragma once

#include "core/base/text.h"

#include <memory>
#include <span>
#include <vector>

namespace epiphase {

enum class Termination {
    Finished,
    Escaped,
    Sliding, ///< It has met a switching surface that attracts from both sides. integrate() goes on from
             ///< there.
    BlewUp,
    NotANumber,
    StepTooSmall,
    TooManySteps,
    EventsPiledUp,
    Cancelled
};

/// Dense output: a solution as one quartic polynomial for each step, which can be read at any time to the
/// solver's accuracy. On a step from x0 to x1, x(s) = x0 + s (x1 − x0) + s (1 − s) (a + s b + s (1 − s) c)
/// for s in [0, 1].
class Trajectory {
public:
    Trajectory() = default;
    Trajectory(double time, std::span<const double> state);

    /// Room for a new step's a, b, c and x1, each of size() numbers, for the solver to fill.
    double* addStep(double endTime);
    /// Adds the step with these values at its middle and end, and these slopes at its ends times its length.
    /// The numbers of successive variables are `stride` apart.
    double* addStep(double endTime, const double* from, const double* middle, const double* to,
                    const double* riseFrom, const double* riseTo, std::size_t stride = 1);
    void removeLastStep();
    /// Replaces the start, when only the end is wanted.
    void restartAt(double time, std::span<const double> state);

    /// Appends the steps of a solution that starts where this one ends, up to a time within it.
    void append(const Trajectory& stretch, double until);
    /// Adds a step over which the state does not change.
    void holdUntil(double time);
    /// Adds a step that takes no time.
    void jumpTo(std::span<const double> state);
    /// The same solution from its end to its start.
    [[nodiscard]] Trajectory reversed() const;

    [[nodiscard]] int size() const { return size_; }
    [[nodiscard]] int steps() const { return static_cast<int>(times_.size()) - 1; }
    [[nodiscard]] double time(int knot) const { return times_[knot]; }
    [[nodiscard]] const double* state(int knot) const {
        return knot == 0 ? start_.data() : numbersOf(knot - 1) + 3 * size_;
    }
    /// The steps that are jumps, in order.
    [[nodiscard]] const std::vector<int>& jumps() const { return jumps_; }
    [[nodiscard]] double startTime() const { return times_.front(); }
    [[nodiscard]] double endTime() const { return times_.back(); }
    [[nodiscard]] std::vector<double> endState() const { return {state(steps()), state(steps()) + size_}; }

    /// The step that holds the time, of a solution that runs forward and has steps.
    [[nodiscard]] int stepAt(double time) const;
    void stateWithin(int step, double fraction, double* result) const;
    /// Times beyond either end give that end, and the time of a jump gives the state after it.
    [[nodiscard]] std::vector<double> stateAt(double time) const;
    /// The same for one variable, of a solution that runs forward.
    [[nodiscard]] double valueAt(int variable, double time) const;

    [[nodiscard]] bool failed() const {
        return termination != Termination::Finished && termination != Termination::Escaped;
    }
    /// Why it ended early, with the time; empty if it did not fail.
    [[nodiscard]] Text failure() const;

    Termination termination = Termination::Finished;
    bool turnedStiff = false;
    bool isDiscrete = false; ///< It is the orbit of a map, which holds each state until the next step.

private:
    void appendPart(const Trajectory& stretch, int step, double until);

    static constexpr int stepsPerBlock = 128;

    [[nodiscard]] double* numbersOf(int step) const {
        return blocks_[step / stepsPerBlock].get() + step % stepsPerBlock * 4 * size_;
    }

    int size_ = 0;
    std::vector<double> times_;
    std::vector<double> start_;
    std::vector<int> jumps_;
    // Small blocks are never moved as the orbit grows, and the allocator reuses them from frame to frame.
    // Copies share them, since a finished trajectory does not change.
    std::vector<std::shared_ptr<double[]>> blocks_;
};

} // namespace epiphase
