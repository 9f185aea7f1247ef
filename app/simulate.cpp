#include "app/commands.h"
#include "core/analysis/control/optimal_control.h"
#include "core/language/expression/parser.h"
#include "core/scene/default_view/default_view.h"
#include "core/solve/events.h"
#include "core/view/report/control_report.h"
#include "core/view/report/csv.h"
#include "core/view/report/solution_warnings.h"
#include "ui/support/safe_write.h"

#include <iostream>

namespace epiphase {

namespace {

/// Prepends the solution integrated backward to time `from`. Prints a note if that integration fails.
Trajectory withBackwardSolution(const Scene& scene, const Trajectory& orbit, double from,
                                const SolverOptions& solverOptions) {
    const OrbitRequest request{orbit.stateAt(orbit.startTime()), orbit.startTime(), from};
    const Trajectory past =
        integrate(scene.model->dynamics.ode, scene.runSettings.parameters, request, solverOptions);
    if (past.failed())
        printDiagnostic(Text::tr("note: %1").arg(past.failure()));
    Trajectory combined = past.reversed();
    combined.append(orbit, orbit.endTime());
    combined.termination = orbit.termination;
    return combined;
}

ExitStatus writeOrbit(const Arguments& arguments, const Scene& scene, const SolutionColumns& columns,
                      const Trajectory& orbit, Range times, double spacing) {
    const auto write = [&](std::ostream& out) { writeSolution(out, scene, columns, orbit, times, spacing); };
    if (arguments.output.empty())
        write(std::cout);
    else if (!orbit.failed())
        writeSafely(QString::fromStdString(arguments.output), write);
    if (orbit.failed())
        printDiagnostic(orbit.failure());
    return orbit.failed() ? ComputationFailed : Done;
}

ExitStatus writeOptimalOrbit(const Arguments& arguments, const Scene& scene, double spacing) {
    const ControlInput input{scene.problem(), scene.endTime};
    const OptimalControl solution = findOptimalControl(input);
    SolutionColumns columns{scene.model->symbols.quantities, solution.system->quantities};
    for (const ControlProblem::Control& control : scene.model->control.value().controls)
        columns.names.push_back(scene.model->symbols.constants[control.parameter]);
    writeOrbit(arguments, scene, columns, solution.orbit, input.span(), spacing);
    if (solution.status == OptimalControl::Status::Converged)
        return Done;
    printDiagnostic(verdictOn(solution).text);
    return ComputationFailed;
}

} // namespace

ExitStatus simulate(const Arguments& arguments) {
    Scene scene = sceneFrom(arguments);
    const Model& model = *scene.model;
    const bool onlyPast = model.dynamics.past && scene.endTime <= model.dynamics.startTime;
    if (!onlyPast)
        chooseTimeSpan(scene);
    const InitialCondition initialCondition = scene.selectedInitialCondition();
    const double startTime =
        std::min(initialCondition.time.value_or(model.dynamics.startTime), scene.endTime);
    const double firstTime = model.dynamics.past ? model.dynamics.past->low : model.dynamics.startTime;
    const double endTime =
        model.dynamics.isMap() ? startTime + std::floor(scene.endTime - startTime) : scene.endTime;
    const Range times{model.dynamics.past ? firstTime : startTime,
                      onlyPast ? model.dynamics.past->high : endTime};
    constexpr int defaultIntervals = 1000;
    const double usualSpacing =
        model.dynamics.isMap() ? 1 : roundUpNicely((times.high - firstTime) / defaultIntervals);
    const double spacing = arguments.spacing ? parseValue(*arguments.spacing) : usualSpacing;
    if (model.dynamics.isMap() && spacing != std::round(spacing))
        throw InputError(Text::tr("The rows of a map must be a whole number of steps apart."));
    rowsFor(times, spacing);
    if (arguments.optimal)
        return writeOptimalOrbit(arguments, scene, spacing);

    // CSV output is one digit more accurate than a plot. The step limit keeps the trajectory within about 400
    // MB.
    const SolverOptions solverOptions{.tolerance = 1e-9,
                                      .maxSteps = std::min(5'000'000, 50'000'000 / (4 * model.size() + 1))};
    Trajectory orbit = advanceWithEvents(
        model, scene.runSettings.parameters,
        OrbitRequest{scene.stateOf(initialCondition), startTime, scene.endTime}, solverOptions);
    for (const Text& warning : warningsAbout(model, scene.runSettings.parameters, orbit))
        printDiagnostic(Text::tr("note: %1").arg(warning));
    if (times.low < startTime)
        orbit = withBackwardSolution(scene, orbit, times.low, solverOptions);
    return writeOrbit(arguments, scene, {model.symbols.quantities, model.symbols.quantityValues}, orbit,
                      times, spacing);
}

} // namespace epiphase
