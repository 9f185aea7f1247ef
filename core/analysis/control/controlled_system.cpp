#include "core/analysis/control/controlled_system.h"

#include "core/language/expression/calculus.h"
#include "core/model/observed_formula.h"
#include "core/solve/integrate.h"

namespace epiphase {
namespace {

Vector boundsOf(const InitialValueProblem& problem, const ControlProblem& control,
                NodeId ControlProblem::Control::*end) {
    std::vector<NodeId> formulas;
    for (const ControlProblem::Control& each : control.controls)
        formulas.push_back(each.*end);
    const Program program(problem.model->graph, formulas, 0);
    return toVector(Evaluator(program, problem.parameters).results());
}

std::vector<NodeId> quantityFormulas(const Model& model, const ControlProblem& control, Graph& graph) {
    std::vector<NodeId> formulas;
    for (const std::string& name : model.symbols.quantities)
        formulas.push_back(model.symbols.named.at(name));
    for (const ControlProblem::Control& each : control.controls)
        formulas.push_back(
            graph.make(Op::Min, each.high, graph.make(Op::Max, each.low, graph.parameter(each.parameter))));
    if (!infectionTermsOfHosts(model).empty())
        formulas.push_back(newCasesIn(model, graph));
    return formulas;
}

} // namespace

ControlledSystem::ControlledSystem(const ControlInput& source)
    : input(source), states(source.problem.model->size()) {
    const Model& model = *input.problem.model;
    if (const Text reason = whyNoOptimalControl(model); !reason.empty())
        throw InputError(reason);
    const ControlProblem& control = model.control.value();
    controlCount = static_cast<int>(control.controls.size());
    low = boundsOf(input.problem, control, &ControlProblem::Control::low);
    high = boundsOf(input.problem, control, &ControlProblem::Control::high);
    Graph graph = model.graph;
    std::map<NodeId, NodeId> asVariables;
    for (int j = 0; j < controlCount; ++j) {
        const int parameter = control.controls[j].parameter;
        if (!(low[j] <= high[j]) || !std::isfinite(high[j] - low[j]))
            throw InputError(Text::tr("The range of %1 must go from a smaller number to a larger one.")
                                 .arg(Text::symbol(model.symbols.constants[parameter])));
        asVariables[graph.parameter(parameter)] = graph.variable(states + j);
    }
    const auto controlled = [&](const std::vector<NodeId>& formulas) {
        return withPartsReplaced(graph, formulas, asVariables);
    };
    const int size = states + controlCount;
    std::vector<NodeId> rates = controlled(model.dynamics.rates);
    const NodeId runningCost = controlled({control.runningCost}).front();
    quantities = Program(graph, controlled(quantityFormulas(model, control, graph)), size);

    std::vector<NodeId> ending = controlled({control.terminalCost});
    std::ranges::copy(jacobianOf(graph, ending, size), std::back_inserter(ending));
    terminal = Program(graph, ending, size);

    NodeId hamiltonian = graph.multiply(graph.variable(size + states), runningCost);
    for (int i = 0; i < states; ++i)
        hamiltonian = graph.add(hamiltonian, graph.multiply(graph.variable(size + i), rates[i]));
    gradient = Program(graph, jacobianOf(graph, {&hamiltonian, 1}, size), size + states + 1);

    rates.push_back(runningCost);
    field = Program(graph, rates, size);
    for (int j = 0; j < controlCount; ++j)
        rates.insert(rates.end() - 1, graph.parameter(static_cast<int>(model.symbols.parameters.size()) + j));
    withCost = OdeSystem(graph, rates, true);
    withCost.populations = model.dynamics.ode.populations;
    // The controls are exact, and the cost starts from 0, so the state alone decides the step size.
    withCost.sensitivities = ~VariableSet::firstN(states);
}

Trajectory ControlledSystem::solve(const Matrix& controls, const std::stop_token& stop) const {
    constexpr int maxSteps = 100'000;
    constexpr int switchCells = 32;
    const Range span = input.span();
    const auto intervals = static_cast<double>(controls.cols() - 1);
    Values state = input.problem.initialState();
    state.insert(state.end(), controls.col(0).begin(), controls.col(0).end());
    state.push_back(0);
    Values parameters = input.problem.parameters;
    parameters.resize(parameters.size() + controlCount);
    Trajectory orbit(span.low, state);
    for (int node = 1; node < controls.cols() && !orbit.failed(); ++node) {
        const OrbitRequest request{orbit.endState(), orbit.endTime(), span.at(node / intervals)};
        for (int j = 0; j < controlCount; ++j)
            parameters[input.problem.parameters.size() + j] =
                (controls(j, node) - request.state[states + j]) / (request.to - request.from);
        const SolverOptions options{.maxSteps = maxSteps - orbit.steps(),
                                    .minSteps = 1,
                                    .firstStepShare = 1,
                                    .stop = stop,
                                    .switchCells = switchCells};
        const Trajectory stretch = integrate(withCost, parameters, request, options);
        orbit.append(stretch, stretch.endTime());
        orbit.termination = stretch.termination;
    }
    return orbit;
}

double ControlledSystem::objectiveOf(const Trajectory& orbit) const {
    const Values end = orbit.endState();
    Evaluator cost(terminal, input.problem.parameters);
    cost.run(end.data(), orbit.endTime());
    return orbit.failed() ? notANumber : end.back() + cost[0];
}

bool controlsAreZero(const InitialValueProblem& problem) {
    return std::ranges::all_of(
        problem.model->control.value().controls,
        [&](const ControlProblem::Control& control) { return problem.parameters[control.parameter] == 0; });
}

} // namespace epiphase
