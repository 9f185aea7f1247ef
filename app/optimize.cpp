#include "app/commands.h"

#include "app/output.h"
#include "core/analysis/control/optimal_control.h"
#include "core/analysis/control/optimality_system.h"
#include "core/scene/default_view/default_view.h"
#include "core/view/report/control_report.h"

namespace epiphase {

ExitStatus optimize(const Arguments& arguments) {
    Scene scene = sceneFrom(arguments);
    chooseTimeSpan(scene);
    const OptimalControl solution = findOptimalControl({scene.problem(), scene.endTime});
    const bool converged = solution.status == OptimalControl::Status::Converged;
    if (arguments.json) {
        print(Json{{"objective", solution.objective},
                   {"objective_without", solution.objectiveWithout},
                   {"converged", converged}});
    } else {
        print(optimalityReport(deriveOptimalitySystem({scene.problem()})));
        print(std::vector{controlTable(solution)});
        print(describeCosts(solution));
    }
    if (!converged)
        printDiagnostic(verdictOn(solution).text);
    else if (!arguments.json)
        print(verdictOn(solution).text);
    return converged ? Done : ComputationFailed;
}

} // namespace epiphase
