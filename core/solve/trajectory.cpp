#include "core/solve/trajectory.h"

#include <algorithm>

namespace epiphase {

Trajectory::Trajectory(double time, std::span<const double> state) {
    restartAt(time, state);
}

void Trajectory::restartAt(double time, std::span<const double> state) {
    size_ = static_cast<int>(state.size());
    times_.assign(1, time);
    start_.assign(state.begin(), state.end());
    blocks_.clear();
}

double* Trajectory::addStep(double endTime) {
    if (steps() % stepsPerBlock == 0)
        blocks_.emplace_back(new double[static_cast<std::size_t>(stepsPerBlock) * 4 * size_]);
    times_.push_back(endTime);
    return numbersOf(steps() - 1);
}

void Trajectory::stateWithin(int step, double fraction, double* result) const {
    const double* from = state(step);
    const double* a = numbersOf(step);
    const double* b = a + size_;
    const double* c = b + size_;
    const double* to = c + size_;
    const double bulge = fraction * (1 - fraction);
    for (int i = 0; i < size_; ++i)
        result[i] =
            (1 - fraction) * from[i] + fraction * to[i] + bulge * (a[i] + fraction * b[i] + bulge * c[i]);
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

Text Trajectory::failure() const {
    constexpr int digits = 6;
    switch (ending) {
    case Ending::BlewUp: return Text::tr("The solution blows up at $t$ = %1.").arg(endTime(), digits);
    case Ending::NotANumber:
        return Text::tr("The equations have no value at $t$ = %1: look for a division by zero, or a root or "
                        "logarithm of a negative number.")
            .arg(endTime(), digits);
    case Ending::StepTooSmall:
        return Text::
            tr("The solution cannot be continued past $t$ = %1, where the equations jump or become infinite.")
                .arg(endTime(), digits);
    case Ending::TooManySteps:
        return Text::tr("The step budget was spent at $t$ = %1. Try a shorter time span.")
            .arg(endTime(), digits);
    case Ending::Cancelled: return Text::tr("Stopped at $t$ = %1.").arg(endTime(), digits);
    default: return {};
    }
}

} // namespace epiphase
