#include "core/view/cache/shared_analyses.h"

namespace epiphase {

InitialValueProblem searchProblemOf(const ModelSetup& setup) {
    const InitialValueProblem selected = setup.problem();
    if (setup.runSettings.selectedOrbit == 0 || !setup.model->dynamics.conservationLaws.empty())
        return selected;
    const InitialValueProblem first{setup.model, selected.parameters, setup.runSettings.orbits.front()};
    const System system(first);
    const Values state = selected.initialState();
    for (const int variable : setup.model->nonCounterVariables())
        if (!system.box()[variable].contains(state[variable]))
            return selected;
    return first;
}

InitialValueProblem sweeping(InitialValueProblem problem, const ParameterSweep& sweep) {
    const double defaultValue = problem.model->symbols.parameters[sweep.parameter].value;
    problem.parameters[sweep.parameter] = sweep.parameterRange.range.clamp(defaultValue);
    return problem;
}

InitialValueProblem sweeping(InitialValueProblem problem, const ParameterPlane& plane) {
    for (const int k : {0, 1})
        problem = sweeping(std::move(problem), ParameterSweep{plane.parameters[k], plane.parameterRanges[k]});
    return problem;
}

DiagramInput diagramInputOf(const ModelSetup& setup, int parameter) {
    const ParameterSweep sweep = setup.sweepOf(parameter);
    return {sweeping(searchProblemOf(setup), sweep), sweep};
}

AnalysisResult<Diagram> askDiagram(AnalysisSource& source, const ModelSetup& setup, int parameter,
                                   Requester requester) {
    if (setup.runSettings.parameters.empty() || !setup.model->dynamics.ode.autonomous ||
        setup.model->size() > capacity::continuedVariables)
        return {};
    return source.ask(continueEquilibria, diagramInputOf(setup, parameter), requester);
}

AnalysisResult<Cycles> askCycles(AnalysisSource& source, const ModelSetup& setup) {
    return source.ask(findCycles, {setup.problem(), setup.endTime});
}

AnalysisResult<CycleDiagram> askCycleDiagram(AnalysisSource& source, const ModelSetup& setup, int parameter,
                                             const AnalysisResult<Diagram>& diagram, bool searchWidely) {
    if (setup.runSettings.parameters.empty() ||
        (!canHaveCycles(*setup.model) && setup.model->dynamics.time != TimeKind::Delay))
        return {};
    const std::shared_ptr<const Diagram> equilibria = diagram.stale ? nullptr : diagram.value;
    if (!setup.model->dynamics.seasonal) {
        if (!equilibria)
            return {};
        if (!searchWidely && std::ranges::none_of(equilibria->events, &Bifurcation::startsOscillation))
            return {};
    }
    const auto [problem, sweep] = diagramInputOf(setup, parameter);
    return source.ask(continueCycles, {problem, sweep, setup.endTime, equilibria, searchWidely});
}

} // namespace epiphase
