#include "app/commands.h"
#include "core/language/expression/parser.h"
#include "core/scene/default_view/default_view.h"
#include "core/solve/events.h"
#include "core/view/report/csv.h"
#include "ui/support/safe_write.h"

#include <iostream>

namespace epiphase {

namespace {

/// The orbit with the part before its start in front. Says so if that part ends early.
Trajectory withItsPast(const Scene& scene, const Trajectory& orbit, double from,
                       const SolverOptions& solverOptions) {
    const OrbitRequest request{orbit.stateAt(orbit.startTime()), orbit.startTime(), from};
    const Trajectory past =
        integrate(scene.model->dynamics.ode, scene.runSettings.parameters, request, solverOptions);
    if (past.failed())
        complain(Text::tr("note: %1").arg(past.failure()));
    Trajectory whole = past.reversed();
    whole.append(orbit, orbit.endTime());
    whole.termination = orbit.termination;
    return whole;
}

} // namespace

ExitStatus simulate(const Arguments& arguments) {
    Scene scene = sceneFrom(arguments);
    const Model& model = *scene.model;
    const bool onlyPast = model.dynamics.past && scene.endTime <= model.dynamics.startTime;
    if (!onlyPast)
        chooseTimeSpan(scene);
    const InitialCondition start = scene.selectedInitialCondition();
    const double startTime = std::min(start.time.value_or(model.dynamics.startTime), scene.endTime);
    const double firstTime = model.dynamics.past ? model.dynamics.past->low : model.dynamics.startTime;
    const Range times{model.dynamics.past ? firstTime : startTime,
                      onlyPast ? model.dynamics.past->high : scene.endTime};
    const double spacing =
        arguments.spacing ? parseValue(*arguments.spacing) : roundUpNicely((times.high - firstTime) / 1000);
    rowsFor(times, spacing);

    // A file of numbers gets one more digit than a picture, and a step budget of about 400 MB.
    const SolverOptions solverOptions{.tolerance = 1e-9,
                                      .maxSteps = std::min(5'000'000, 50'000'000 / (4 * model.size() + 1))};
    Trajectory orbit =
        integrateWithEvents(model, scene.runSettings.parameters,
                            OrbitRequest{scene.stateOf(start), startTime, scene.endTime}, solverOptions);
    if (times.low < startTime)
        orbit = withItsPast(scene, orbit, times.low, solverOptions);
    const auto write = [&](std::ostream& out) { writeSolution(out, scene, orbit, times, spacing); };
    if (arguments.output.empty())
        write(std::cout);
    else if (!orbit.failed())
        writeSafely(QString::fromStdString(arguments.output), write);
    if (orbit.failed())
        complain(orbit.failure());
    return orbit.failed() ? ComputationFailed : Done;
}

} // namespace epiphase
