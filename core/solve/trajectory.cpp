#include "core/solve/trajectory.h"

#include <algorithm>
#include <cmath>

namespace epiphase {

Trajectory::Trajectory(double time, std::span<const double> state) {
    restartAt(time, state);
}

void Trajectory::restartAt(double time, std::span<const double> state) {
    size_ = static_cast<int>(state.size());
    times_.assign(1, time);
    start_.assign(state.begin(), state.end());
    blocks_.clear();
    jumps_.clear();
}

double* Trajectory::addStep(double endTime) {
    if (steps() % stepsPerBlock == 0)
        blocks_.emplace_back(new double[static_cast<std::size_t>(stepsPerBlock) * 4 * size_]);
    times_.push_back(endTime);
    return numbersOf(steps() - 1);
}

double* Trajectory::addStep(double endTime, const double* from, const double* middle, const double* to,
                            const double* riseFrom, const double* riseTo, std::size_t stride) {
    const auto n = static_cast<std::size_t>(size_);
    double* numbers = addStep(endTime);
    for (std::size_t i = 0, k = 0; i < n; ++i, k += stride) {
        const double change = to[k] - from[k];
        const double a = riseFrom[k] - change;
        const double b = change - riseTo[k] - a;
        numbers[i] = a;
        numbers[n + i] = b;
        numbers[2 * n + i] = 16 * (middle[k] - from[k] - change / 2) - 4 * a - 2 * b;
        numbers[3 * n + i] = to[k];
    }
    return numbers;
}

void Trajectory::removeLastStep() {
    times_.pop_back();
    if (steps() % stepsPerBlock == 0)
        blocks_.pop_back();
}

void Trajectory::append(const Trajectory& stretch, double until) {
    for (int step = 0; step < stretch.steps() && stretch.time(step) < until; ++step) {
        if (stretch.time(step + 1) > until)
            return appendPart(stretch, step, until);
        std::copy_n(stretch.numbersOf(step), 4 * size_, addStep(stretch.time(step + 1)));
    }
}

/// Part of a step is again a quartic, which five of its points determine.
void Trajectory::appendPart(const Trajectory& stretch, int step, double until) {
    const double share = (until - stretch.time(step)) / (stretch.time(step + 1) - stretch.time(step));
    const double* from = stretch.state(step);
    const std::vector<double> to = stretch.stateAt(until);
    const auto bulgeAt = [&](double s) {
        std::vector<double> values(size_);
        stretch.stateWithin(step, s * share, values.data());
        for (int i = 0; i < size_; ++i)
            values[i] = (values[i] - std::lerp(from[i], to[i], s)) / (s * (1 - s));
        return values;
    };
    const std::vector<double> early = bulgeAt(0.25);
    const std::vector<double> middle = bulgeAt(0.5);
    const std::vector<double> late = bulgeAt(0.75);
    double* numbers = addStep(until);
    for (int i = 0; i < size_; ++i) {
        const double b = 2 * (late[i] - early[i]);
        const double c = 8 * (2 * middle[i] - early[i] - late[i]);
        numbers[i] = middle[i] - b / 2 - c / 4;
        numbers[size_ + i] = b;
        numbers[2 * size_ + i] = c;
        numbers[3 * size_ + i] = to[i];
    }
}

void Trajectory::holdUntil(double time) {
    const double* last = state(steps());
    double* numbers = addStep(time);
    std::fill_n(numbers, 3 * size_, 0.0);
    std::copy_n(last, size_, numbers + 3 * size_);
}

void Trajectory::jumpTo(std::span<const double> state) {
    jumps_.push_back(steps());
    holdUntil(endTime());
    std::ranges::copy(state, numbersOf(steps() - 1) + 3 * size_);
}

Trajectory Trajectory::reversed() const {
    Trajectory result(endTime(), endState());
    for (int step = steps() - 1; step >= 0; --step) {
        const double* own = numbersOf(step);
        double* numbers = result.addStep(time(step));
        for (int i = 0; i < size_; ++i) {
            numbers[i] = own[i] + own[size_ + i];
            numbers[size_ + i] = -own[size_ + i];
            numbers[2 * size_ + i] = own[2 * size_ + i];
            numbers[3 * size_ + i] = state(step)[i];
        }
    }
    return result;
}

int Trajectory::stepAt(double time) const {
    const auto after = static_cast<int>(std::ranges::upper_bound(times_, time) - times_.begin());
    return std::clamp(after - 1, 0, steps() - 1);
}

void Trajectory::stateWithin(int step, double fraction, double* result) const {
    const double* from = state(step);
    const double* a = numbersOf(step);
    const double* b = a + size_;
    const double* c = b + size_;
    const double* to = c + size_;
    fraction = isDiscrete ? std::floor(fraction) : fraction;
    const double bulge = fraction * (1 - fraction);
    for (int i = 0; i < size_; ++i) {
        // A constant variable must stay exactly constant, as an event's condition may be at its threshold.
        const double chord = from[i] == to[i] ? to[i] : (1 - fraction) * from[i] + fraction * to[i];
        result[i] = chord + bulge * (a[i] + fraction * b[i] + bulge * c[i]);
    }
}

std::vector<double> Trajectory::stateAt(double time) const {
    const bool forward = endTime() >= startTime();
    const auto after = std::partition_point(
        times_.begin(), times_.end(), [&](double knot) { return forward ? knot <= time : knot >= time; });
    if (after == times_.end())
        return endState();
    std::vector<double> result(state(0), state(0) + size_);
    if (const auto step = static_cast<int>(after - times_.begin()) - 1; step >= 0)
        stateWithin(step, (time - times_[step]) / (*after - times_[step]), result.data());
    return result;
}

double Trajectory::valueAt(int variable, double time) const {
    if (time >= endTime() || time < startTime())
        return state(time < startTime() ? 0 : steps())[variable];
    const int step = stepAt(time);
    const double fraction = isDiscrete ? 0 : (time - times_[step]) / (times_[step + 1] - times_[step]);
    const double* a = numbersOf(step) + variable;
    const double* b = a + size_;
    const double* c = b + size_;
    const double* to = c + size_;
    const double bulge = fraction * (1 - fraction);
    return (1 - fraction) * state(step)[variable] + fraction * *to +
           bulge * (*a + fraction * *b + bulge * *c);
}

Text Trajectory::failure() const {
    constexpr int digits = 6;
    switch (termination) {
    case Termination::BlewUp: return Text::tr("The solution blows up at $t$ = %1.").arg(endTime(), digits);
    case Termination::NotANumber:
        return Text::tr("The equations are undefined at $t$ = %1: look for a division by zero, or a root or "
                        "logarithm of a negative number.")
            .arg(endTime(), digits);
    case Termination::StepTooSmall:
        return Text::
            tr("The solution cannot be continued past $t$ = %1, where the equations jump or become infinite.")
                .arg(endTime(), digits);
    case Termination::TooManySteps:
        return Text::tr("The solver reached its step limit at $t$ = %1. Try a shorter time span.")
            .arg(endTime(), digits);
    case Termination::EventsPiledUp:
        return Text::tr("Events accumulate at $t$ = %1: one fires repeatedly with no time in between.")
            .arg(endTime(), digits);
    case Termination::Cancelled: return Text::tr("Stopped at $t$ = %1.").arg(endTime(), digits);
    default: return {};
    }
}

} // namespace epiphase
