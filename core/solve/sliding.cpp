#include "core/solve/sliding.h"

#include "core/solve/event_locator.h"

namespace epiphase {

std::optional<SlidingStart> findSlidingStart(const OdeSystem& ode, std::span<const double> parameters,
                                             std::span<const double> state, double time,
                                             std::span<const double> magnitudes, double tolerance) {
    // The error estimate of a step across a jump is about a thousandth of the distance that the step
    // overshoots.
    constexpr double chatterInTolerances = 1e3;
    constexpr double maxChatter = 1e-4;
    constexpr int newtonSteps = 3;
    using enum SwitchingSurface::Output;
    const int firstJump = FirstGradient + ode.size;
    for (const auto& surface : ode.surfaces) {
        Evaluator geometry(surface->geometry, parameters);
        geometry.run(state.data(), time);
        double sizeOfG = 0;
        for (int i = 0; i < ode.size; ++i)
            sizeOfG += std::abs(geometry[FirstGradient + i]) * magnitudes[i];
        const bool isNear =
            std::abs(geometry[Value]) <= std::min(chatterInTolerances * tolerance, maxChatter) * sizeOfG;
        if (!isNear || !(geometry[RateBelow] > 0 && geometry[RateAbove] < 0))
            continue;

        // The chatter is along f⁺ − f⁻, so a projection along it keeps every conservation law.
        SlidingStart start{surface.get(), {state.begin(), state.end()}};
        for (int step = 0; step < newtonSteps; ++step) {
            const double length = geometry[Value] / (geometry[RateBelow] - geometry[RateAbove]);
            for (int i = 0; i < ode.size; ++i)
                start.state[i] += length * geometry[firstJump + i];
            geometry.run(start.state.data(), time);
        }
        if (geometry[RateBelow] > 0 && geometry[RateAbove] < 0)
            return start;
    }
    return std::nullopt;
}

void slide(const SlidingStart& start, std::span<const double> parameters, double endTime,
           SolverOptions& options, Trajectory& orbit) {
    // Beyond the exit the sliding field is of no use, so it is solved in growing pieces.
    constexpr double firstPiece = 1.0 / 256;
    EventLocator exit(start.surface->exitMargin, parameters);
    std::vector<double> state = start.state;
    orbit.termination = Termination::Finished;
    for (double piece = firstPiece * options.wholeSpan; orbit.endTime() < endTime; piece *= 2) {
        const double now = orbit.endTime();
        const double until = std::min(endTime, std::max(now + piece, std::nextafter(now, endTime)));
        const Trajectory part =
            integrate(start.surface->sliding, parameters, OrbitRequest{state, now, until}, options);
        const std::optional<double> exitTime = exit.firstRise(part, until);
        orbit.append(part, exitTime.value_or(part.endTime()));
        options.maxSteps -= part.steps() + 1;
        if (exitTime)
            return;
        orbit.termination = part.termination;
        if (part.termination != Termination::Finished)
            return;
        state = part.endState();
    }
}

} // namespace epiphase
