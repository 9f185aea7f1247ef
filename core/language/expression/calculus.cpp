#include "core/language/expression/calculus.h"

#include <algorithm>
#include <numbers>
#include <set>
#include <unordered_map>

namespace epiphase {
namespace {

/// The derivative of a unary function with respect to its operand.
NodeId unaryDerivative(Graph& g, NodeId self, const Node& node) {
    const NodeId a = node.a;
    const NodeId one = g.constant(1);
    const auto arcsineDerivative = [&] {
        return g.divide(one, g.make(Op::Sqrt, g.subtract(one, g.multiply(a, a))));
    };
    switch (node.op) {
    case Op::Exp: return self;
    case Op::Log: return g.divide(one, a);
    case Op::Log10: return g.divide(g.constant(std::numbers::log10e), a);
    case Op::Sqrt: return g.divide(g.constant(0.5), self);
    case Op::Sin: return g.make(Op::Cos, a);
    case Op::Cos: return g.negate(g.make(Op::Sin, a));
    case Op::Tan: return g.add(one, g.multiply(self, self));
    case Op::Asin: return arcsineDerivative();
    case Op::Acos: return g.negate(arcsineDerivative());
    case Op::Atan: return g.divide(one, g.add(one, g.multiply(a, a)));
    case Op::Sinh: return g.make(Op::Cosh, a);
    case Op::Cosh: return g.make(Op::Sinh, a);
    case Op::Tanh: return g.subtract(one, g.multiply(self, self));
    case Op::Erf:
    case Op::Erfc:
        return g.multiply(g.constant((node.op == Op::Erf ? 2 : -2) * std::numbers::inv_sqrtpi),
                          g.make(Op::Exp, g.negate(g.multiply(a, a))));
    case Op::Abs: return g.make(Op::Sign, a);
    default: return g.constant(0);
    }
}

NodeId chainRule(Graph& g, NodeId self, const Node& node, NodeId da, NodeId db) {
    const NodeId a = node.a;
    const NodeId b = node.b;
    const auto times = [&](NodeId x, NodeId y) { return g.make(Op::Gate, x, y); };
    const auto either = [&](NodeId takeFirst) {
        return g.add(times(takeFirst, da), times(g.subtract(g.constant(1), takeFirst), db));
    };
    switch (node.op) {
    case Op::Negate: return g.negate(da);
    case Op::Delay: return da;
    case Op::Add: return g.add(da, db);
    case Op::Subtract: return g.subtract(da, db);
    case Op::Multiply:
    case Op::Gate: return g.add(times(da, b), times(a, db));
    case Op::Divide: return g.divide(g.subtract(da, times(self, db)), b);
    case Op::Power:
        return g.add(times(times(b, g.make(Op::Power, a, g.subtract(b, g.constant(1)))), da),
                     times(times(self, g.make(Op::Log, a)), db));
    case Op::Min: return either(g.make(Op::LessEqual, a, b));
    case Op::Max: return either(g.make(Op::LessEqual, b, a));
    case Op::Atan2:
        return g.divide(g.subtract(times(b, da), times(a, db)), g.add(g.multiply(a, a), g.multiply(b, b)));
    case Op::Modulo: return g.subtract(da, times(g.make(Op::Floor, g.divide(a, b)), db));
    default: return times(unaryDerivative(g, self, node), da);
    }
}

/// `parts` are those of the formulas.
std::vector<NodeId> differentiateParts(Graph& graph, std::span<const NodeId> formulas,
                                       const std::vector<NodeId>& parts, NodeId by) {
    const NodeId zero = graph.constant(0);
    std::vector<NodeId> derivatives(graph.size(), zero);
    for (const NodeId id : parts) {
        const Node node = graph[id];
        if (id == by)
            derivatives[id] = graph.constant(1);
        else if (operandCount(node.op) > 0 && (derivatives[node.a] != zero || derivatives[node.b] != zero))
            derivatives[id] = chainRule(graph, id, node, derivatives[node.a], derivatives[node.b]);
    }
    std::vector<NodeId> result;
    for (const NodeId formula : formulas)
        result.push_back(derivatives[formula]);
    return result;
}

} // namespace

std::vector<NodeId> differentiate(Graph& graph, std::span<const NodeId> formulas, NodeId by) {
    return differentiateParts(graph, formulas, graph.partsOf(formulas), by);
}

NodeId differentiate(Graph& graph, NodeId formula, NodeId by) {
    return differentiate(graph, std::span(&formula, 1), by).front();
}

NodeId lieDerivative(Graph& graph, NodeId formula, std::span<const NodeId> rates) {
    NodeId derivative = differentiate(graph, formula, graph.time());
    for (const int i : graph[formula].variables.members()) {
        const NodeId partial = differentiate(graph, formula, graph.variable(i));
        derivative = graph.add(derivative, graph.make(Op::Gate, partial, rates[i]));
    }
    return derivative;
}

std::vector<NodeId> jacobianOf(Graph& graph, std::span<const NodeId> formulas, int variableCount) {
    const std::vector<NodeId> parts = graph.partsOf(formulas);
    std::vector<NodeId> entries;
    for (int j = 0; j < variableCount; ++j)
        for (const NodeId entry : differentiateParts(graph, formulas, parts, graph.variable(j)))
            entries.push_back(entry);
    return entries;
}

std::vector<NodeId> withPartsReplaced(Graph& graph, std::span<const NodeId> formulas,
                                      const std::map<NodeId, NodeId>& replacements) {
    std::vector<NodeId> image(graph.size());
    for (const NodeId id : graph.partsOf(formulas)) {
        const Node node = graph[id];
        const int operands = operandCount(node.op);
        const bool hasChanged =
            (operands > 0 && image[node.a] != node.a) || (operands > 1 && image[node.b] != node.b);
        if (const auto replacement = replacements.find(id); replacement != replacements.end())
            image[id] = replacement->second;
        else
            image[id] = hasChanged ? graph.make(node.op, image[node.a], image[node.b]) : id;
    }
    std::vector<NodeId> result;
    for (const NodeId formula : formulas)
        result.push_back(image[formula]);
    return result;
}

std::vector<NodeId> withVariablesReplaced(Graph& graph, std::span<const NodeId> formulas,
                                          const std::map<int, NodeId>& replacements) {
    std::map<NodeId, NodeId> parts;
    for (const auto& [variable, formula] : replacements)
        parts[graph.variable(variable)] = formula;
    return withPartsReplaced(graph, formulas, parts);
}

std::vector<NodeId> withZeros(Graph& graph, std::span<const NodeId> formulas, VariableSet zeros) {
    std::map<int, NodeId> replacements;
    for (const int variable : zeros.members())
        replacements[variable] = graph.constant(0);
    return withVariablesReplaced(graph, formulas, replacements);
}

bool isAffine(const Graph& graph, NodeId formula) {
    return std::ranges::all_of(graph.partsOf({&formula, 1}), [&](NodeId id) {
        const Node node = graph[id];
        switch (node.op) {
        case Op::Variable:
        case Op::Delay:
        case Op::Negate:
        case Op::Add:
        case Op::Subtract: return true;
        case Op::Multiply:
        case Op::Gate: return graph[node.a].variables.empty() || graph[node.b].variables.empty();
        case Op::Divide: return graph[node.b].variables.empty();
        default: return node.variables.empty();
        }
    });
}

std::vector<NodeId> factorsOf(const Graph& graph, NodeId formula) {
    std::vector<NodeId> factors;
    std::set<NodeId> seen;
    for (std::vector<NodeId> pending{formula}; !pending.empty();) {
        const NodeId id = pending.back();
        const Node node = graph[id];
        pending.pop_back();
        if (node.variables.empty() || !seen.insert(id).second)
            continue;
        if (node.op == Op::Multiply)
            pending.insert(pending.end(), {node.a, node.b});
        else if (node.op == Op::Negate || node.op == Op::Divide)
            pending.push_back(node.a);
        else
            factors.push_back(id);
    }
    return factors;
}

std::vector<NodeId> delayedValuesIn(const Graph& graph, std::span<const NodeId> formulas) {
    std::vector<NodeId> parts = graph.partsOf(formulas);
    std::erase_if(parts, [&](NodeId id) { return graph[id].op != Op::Delay; });
    return parts;
}

bool hasDelay(const Graph& graph, NodeId formula) {
    return !delayedValuesIn(graph, {&formula, 1}).empty();
}

NodeId withoutDelays(Graph& graph, NodeId formula) {
    std::map<NodeId, NodeId> steady;
    for (const NodeId value : delayedValuesIn(graph, {&formula, 1}))
        steady[value] = graph[value].a;
    return steady.empty() ? formula : withPartsReplaced(graph, {&formula, 1}, steady).front();
}

NodeId delayedBy(Graph& graph, NodeId formula, NodeId delay) {
    std::map<NodeId, NodeId> earlier;
    for (const NodeId id : graph.partsOf({&formula, 1})) {
        const Node node = graph[id];
        if (node.op == Op::Variable)
            earlier[id] = graph.make(Op::Delay, id, delay);
        else if (node.op == Op::Delay)
            earlier[id] = graph.make(Op::Delay, node.a, graph.add(node.b, delay));
        else if (node.op == Op::Time)
            earlier[id] = graph.subtract(id, delay);
    }
    return withPartsReplaced(graph, {&formula, 1}, earlier).front();
}

} // namespace epiphase
