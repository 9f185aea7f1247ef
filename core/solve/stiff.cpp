#include "core/solve/stiff.h"

#include "core/solve/rosenbrock.h"

namespace epiphase {
namespace {

/// The error as a multiple of what is allowed. A stiff step can end well and still be wrong on the way,
/// so the dense output is also held against a step of a third of the length.
double errorRatio(const Run& run, const Rosenbrock::Step& whole, const Rosenbrock::Step& part,
                  double tolerance) {
    double worst = 0;
    for (std::size_t i = 0; i < run.state.size(); ++i) {
        const double size = std::max({std::abs(run.state[i]), std::abs(whole.end[i]), run.floors[i],
                                      run.state[i] == 0 ? run.zeroFloor : Run::leastMagnitude});
        const double error = std::abs(whole.error[i]) + std::abs(whole.third[i] - part.end[i]) / 30;
        if (!std::isfinite(error) || !std::isfinite(size))
            return infinity;
        worst = std::max(worst, error / size);
    }
    return worst / tolerance;
}

} // namespace

void finishStiffly(const Task& task, Run& run) {
    Evaluator field(task.flow.field, task.parameters);
    Evaluator jacobian(task.flow.jacobian, task.parameters);
    const auto beforePause = [&](Evaluator& evaluator) {
        return [&run, &evaluator](const double* state, double time, double* results) {
            evaluator.run(state, run.direction > 0 ? std::min(time, run.pause) : std::max(time, run.pause),
                          results);
        };
    };
    Rosenbrock stepper(run.state.size(), beforePause(field), beforePause(jacobian));
    Rosenbrock::Step whole;
    Rosenbrock::Step part;
    run.result.turnedStiff = true;
    for (run.review(); !run.finished; run.review()) {
        const double shortest = run.shortestStep(run.time);
        run.step = std::max(std::min(run.step, run.longestStep), shortest);
        const bool reachesPause = std::abs(run.pause - run.time) <= run.step;
        const double next = reachesPause ? run.pause : run.time + run.direction * run.step;
        stepper.step(run.state, run.time, next - run.time, whole);
        stepper.step(run.state, run.time, (next - run.time) / 3, part);
        const double ratio = errorRatio(run, whole, part, task.stepping.tolerance);
        run.attempts += 2;
        if (ratio <= 1 || (run.step <= shortest && run.forceShortestStep(whole.error.data(), 1))) {
            if (task.stepping.keepSteps)
                run.record(run.state.data(), whole.middle.data(), whole.end.data(), whole.riseFrom.data(),
                           whole.riseTo.data(), 1, next);
            run.state = whole.end;
            run.time = next;
            for (int i = 0; i < std::ssize(run.state); ++i)
                if (!run.isPopulation(i) || run.state[i] < 0)
                    run.floors[i] = std::max(run.floors[i], Run::floorShare * std::abs(run.state[i]));
        }
        if (run.finished)
            return;
        run.step *= std::clamp(0.9 * std::pow(ratio, -0.25), 0.2, 5.0);
    }
}

} // namespace epiphase
