#include "core/model/sensitivity_equations.h"

#include "core/language/expression/calculus.h"

#include <algorithm>

namespace epiphase {

bool hasSensitivityEquations(const Model& model, const Graph& graph, std::vector<NodeId> formulas,
                             const std::vector<int>& parameters) {
    if (!model.dynamics.isFlow() || !model.dynamics.events.empty() ||
        !delayedValuesIn(graph, formulas).empty())
        return false;
    const auto isVaried = [&](NodeId part) {
        return graph[part].op == Op::Parameter && std::ranges::count(parameters, graph[part].a) > 0;
    };
    const auto isMovingDiscontinuity = [&](NodeId id) {
        const Node node = graph[id];
        if (!isStep(node.op) && node.op != Op::Modulo)
            return false;
        return !node.variables.empty() || std::ranges::any_of(graph.partsOf({&id, 1}), isVaried);
    };
    formulas.insert(formulas.end(), model.dynamics.rates.begin(), model.dynamics.rates.end());
    return std::ranges::none_of(graph.partsOf(formulas), isMovingDiscontinuity);
}

std::vector<NodeId> jacobianTimesSensitivity(Graph& graph, const std::vector<NodeId>& jacobian, int size,
                                             int offset) {
    const auto count = static_cast<int>(jacobian.size()) / size;
    std::vector<NodeId> products(count, graph.constant(0));
    for (int j = 0; j < size; ++j)
        for (int i = 0; i < count; ++i)
            products[i] = graph.add(
                products[i], graph.make(Op::Gate, jacobian[i + j * count], graph.variable(offset + j)));
    return products;
}

} // namespace epiphase
