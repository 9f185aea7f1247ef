#include "core/model/control_problem.h"

#include "core/base/capacity.h"
#include "core/language/expression/calculus.h"
#include "core/model/resolver.h"

namespace epiphase {
namespace {

Text missingControlProblem() {
    return Text::tr("Optimal control needs lines such as “control: u in [0, 1]” and “minimize: I + u^2”.");
}

ControlProblem::Control controlOf(const Interval& declared, const ControlProblem& problem, const Graph& graph,
                                  Resolver& resolver) {
    const Syntax& name = declared.subject;
    const Node subject = graph[resolver.resolve(name)];
    if (subject.op != Op::Parameter || problem.hasControl(subject.a))
        throw InputError(
            Text::tr("%1 cannot be a control. It must be a parameter, and be declared once.").arg(name.name),
            name.at);
    if (std::ssize(problem.controls) == capacity::controls)
        throw InputError(Text::tr("A model can have at most %1 controls.").arg(capacity::controls), name.at);
    return {subject.a, resolver.resolve(declared.low), resolver.resolve(declared.high)};
}

void checkBounds(const ControlProblem& problem, int control, const Graph& graph, Position at) {
    for (const NodeId part :
         graph.partsOf(std::array{problem.controls[control].low, problem.controls[control].high}))
        if (graph[part].varies() || (graph[part].op == Op::Parameter && problem.hasControl(graph[part].a)))
            throw InputError(
                Text::tr(
                    "The bounds of a control can use only numbers, and parameters that are not controls."),
                at);
}

NodeId sumOf(const std::vector<Syntax>& costs, Graph& graph, Resolver& resolver) {
    NodeId sum = graph.constant(0);
    for (const Syntax& cost : costs)
        sum = graph.add(sum, resolver.resolve(cost));
    return sum;
}

} // namespace

std::optional<ControlProblem> resolveControlProblem(const Declarations& declarations, Model& model,
                                                    Resolver& resolver) {
    const std::vector<Syntax>& costs =
        declarations.runningCosts.empty() ? declarations.terminalCosts : declarations.runningCosts;
    if (costs.empty() && declarations.controls.empty())
        return std::nullopt;
    ControlProblem problem{{},
                           sumOf(declarations.runningCosts, model.graph, resolver),
                           sumOf(declarations.terminalCosts, model.graph, resolver)};
    for (const Interval& declared : declarations.controls)
        problem.controls.push_back(controlOf(declared, problem, model.graph, resolver));
    for (int k = 0; k < std::ssize(problem.controls); ++k)
        checkBounds(problem, k, model.graph, declarations.controls[k].low.at);
    if (!costs.empty() && !problem.controls.empty())
        return problem;
    model.source.notices.push_back({missingControlProblem(), costs.empty()
                                                                 ? declarations.controls.front().subject.at
                                                                 : costs.front().at});
    return std::nullopt;
}

Text whyNoOptimalControl(const Model& model) {
    if (!model.control)
        return missingControlProblem();
    const std::array costs{model.control->runningCost, model.control->terminalCost};
    if (!model.dynamics.isFlow() || !model.dynamics.events.empty() ||
        !delayedValuesIn(model.graph, costs).empty())
        return Text::tr("Optimal control is computed for ordinary differential equations without events.");
    if (model.size() > capacity::controlledVariables)
        return Text::tr("Optimal control is computed for up to %1 variables.")
            .arg(capacity::controlledVariables);
    return {};
}

} // namespace epiphase
