#include "core/model/delay_builder.h"

#include "core/base/capacity.h"
#include "core/language/expression/calculus.h"

namespace epiphase {

std::map<int, NodeId> resolveHistory(const Declarations& declarations, Model& model, Resolver& resolver) {
    std::map<int, NodeId> history;
    for (const Definition& line : declarations.history) {
        const NodeId formula = resolver.resolveBeforeEvents(line.formula);
        if (resolver.delays().empty())
            throw InputError(Text::tr("A history needs a delay in the equations, such as I(t - tau)."),
                             line.at);
        if (!model.graph[formula].variables.empty())
            throw InputError(Text::tr("A history can use only t, numbers and parameters."), line.formula.at);
        if (!history.emplace(resolver.variableNamed(line.name, line.at), formula).second)
            throw InputError(Text::tr("%1 has two histories. Remove one.").arg(line.name), line.at);
    }
    return history;
}

Delays compileDelays(Model& model, const std::map<int, NodeId>& history) {
    Graph& graph = model.graph;
    const std::vector<NodeId> values = delayedValuesIn(graph, model.dynamics.rates);
    if (std::ssize(values) > capacity::delayedValues)
        throw InputError(Text::tr("A model can use at most %1 delayed values.").arg(capacity::delayedValues));
    Delays delays;
    std::vector<NodeId> lengths;
    std::vector<NodeId> derivatives;
    for (const NodeId value : values) {
        delays.variables.push_back(graph[graph[value].a].a);
        lengths.push_back(graph[value].b);
        std::ranges::copy(differentiate(graph, model.dynamics.rates, value), std::back_inserter(derivatives));
    }
    delays.lengths = Program(graph, lengths, 0);
    delays.jacobian = Program(graph, derivatives, model.size());
    std::vector<NodeId> formulas(model.size(), graph.constant(0));
    for (const auto& [variable, formula] : history) {
        formulas[variable] = formula;
        delays.withHistory.insert(variable);
    }
    delays.history = Program(graph, formulas, 0);
    return delays;
}

} // namespace epiphase
