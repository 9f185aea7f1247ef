#include "core/solve/stiff.h"

namespace epiphase {
namespace {

/// The error as a multiple of what is allowed. A stiff step can end well and still be wrong on the way,
/// so the dense output is also held against a step of a third of the length.
double errorRatio(const IntegrationState& orbit, const Rosenbrock::Step& whole, const Rosenbrock::Step& part,
                  double tolerance) {
    double worst = 0;
    for (std::size_t i = 0; i < orbit.state.size(); ++i) {
        const double size =
            std::max({std::abs(orbit.state[i]), std::abs(whole.end[i]), orbit.floors[i],
                      orbit.state[i] == 0 ? orbit.zeroFloor : IntegrationState::minMagnitude});
        const double error = std::abs(whole.error[i]) + std::abs(whole.third[i] - part.end[i]) / 30;
        if (!std::isfinite(error) || !std::isfinite(size))
            return infinity;
        worst = std::max(worst, error / size);
    }
    return worst / tolerance;
}

} // namespace

StiffStepper::StiffStepper(const SharedInputs& inputs)
    : inputs_(inputs), jacobian_(inputs.ode.jacobian, inputs.parameters),
      stepper_(inputs.ode.size, functionOf(inputs.ode.field), functionOf(inputs.ode.jacobian)) {}

Rosenbrock::Function StiffStepper::functionOf(const Program& program) {
    Evaluator interpreter(program, inputs_.parameters);

    return [this, interpreter](const double* state, double time, double* results) mutable {
        interpreter.run(state, allowedTimes_.clamp(time), results);
    };
}

void StiffStepper::follow(IntegrationState& orbit) {
    constexpr int stepsBetweenTests = 16;
    // This is twice the explicit method's stability limit, as a step here costs two.
    constexpr double worthwhile = 6.6;
    constexpr int longestWait = 8 * IntegrationState::stepsBetweenStiffnessTests;
    orbit.result.turnedStiff = true;
    for (int steps = 1; !orbit.finished; ++steps) {
        tryStep(orbit);
        if (!orbit.finished)
            orbit.review();
        if (steps % stepsBetweenTests == 0 && orbit.stepTimesFastestRate(jacobian_) < worthwhile) {
            // If the implicit method gained nothing, the next stiffness test waits twice as long.
            orbit.waitForStiffnessTest = steps == stepsBetweenTests
                                             ? std::min(2 * orbit.waitForStiffnessTest, longestWait)
                                             : IntegrationState::stepsBetweenStiffnessTests;
            return;
        }
    }
}

void StiffStepper::tryStep(IntegrationState& orbit) {
    allowedTimes_ = orbit.direction > 0 ? Range{-infinity, orbit.pause} : Range{orbit.pause, infinity};
    const double shortest = orbit.shortestStep(orbit.time);
    orbit.step = std::max(std::min(orbit.step, orbit.longestStep), shortest);
    const bool reachesPause = std::abs(orbit.pause - orbit.time) <= orbit.step;
    const double next = reachesPause ? orbit.pause : orbit.time + orbit.direction * orbit.step;
    stepper_.step(orbit.state, orbit.time, next - orbit.time, whole_);
    stepper_.step(orbit.state, orbit.time, (next - orbit.time) / 3, part_);
    const double ratio = errorRatio(orbit, whole_, part_, inputs_.solverOptions.tolerance);
    orbit.attempts += 2;
    if (ratio <= 1 || (orbit.step <= shortest && orbit.forceShortestStep(whole_.error.data(), 1))) {
        if (inputs_.solverOptions.keepSteps)
            orbit.record(orbit.state.data(), whole_.middle.data(), whole_.end.data(), whole_.riseFrom.data(),
                         whole_.riseTo.data(), 1, next);
        orbit.state = whole_.end;
        orbit.time = next;
        for (int i = 0; i < std::ssize(orbit.state); ++i)
            if (!orbit.isPopulation(i) || orbit.state[i] < 0)
                orbit.floors[i] =
                    std::max(orbit.floors[i], IntegrationState::floorShare * std::abs(orbit.state[i]));
    }
    constexpr double safetyFactor = 0.9;
    constexpr Range stepFactors{0.2, 5};
    orbit.step *= std::clamp(safetyFactor * std::pow(ratio, -0.25), stepFactors.low, stepFactors.high);
}

} // namespace epiphase
