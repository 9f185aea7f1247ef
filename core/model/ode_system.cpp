#include "core/model/ode_system.h"

#include "core/base/input_error.h"
#include "core/language/expression/calculus.h"

#include <algorithm>

namespace epiphase {
namespace {

/// For a node that is not smooth, the step function that tells which piece of it applies.
std::optional<NodeId> pieceOf(Graph& graph, NodeId id) {
    const Node node = graph[id];
    switch (node.op) {
    case Op::Abs: return graph.make(Op::Heaviside, node.a);
    case Op::Min:
    case Op::Max: return graph.make(Op::Less, node.a, node.b);
    case Op::Modulo: return graph.make(Op::Floor, graph.divide(node.a, node.b));
    default: return isStep(node.op) ? std::optional(id) : std::nullopt;
    }
}

bool isAffineInTime(const Graph& graph, NodeId formula) {
    return std::ranges::all_of(graph.partsOf({&formula, 1}), [&](NodeId id) {
        const Node node = graph[id];
        switch (node.op) {
        case Op::Time:
        case Op::Negate:
        case Op::Add:
        case Op::Subtract: return true;
        case Op::Multiply: return !graph[node.a].usesTime || !graph[node.b].usesTime;
        case Op::Divide: return !graph[node.b].usesTime;
        default: return !node.usesTime;
        }
    });
}

std::vector<TimeSwitch> timeSwitchesOf(Graph& graph, std::span<const NodeId> rates) {
    // A monotone switch counts once, and any other five times, as it needs two scans of the span.
    constexpr int maxSwitches = 2000;
    constexpr int costOfScans = 5;
    std::vector<TimeSwitch> switches;
    int cost = 0;
    for (const NodeId id : graph.partsOf(rates)) {
        const auto piece =
            graph[id].usesTime && graph[id].variables.empty() ? pieceOf(graph, id) : std::nullopt;
        if (!piece)
            continue;
        const Node step = graph[*piece];
        const NodeId argument = operandCount(step.op) == 2 ? graph.subtract(step.a, step.b) : step.a;
        const bool isMonotone = step.op != Op::Equal && isAffineInTime(graph, argument);
        cost += isMonotone ? 1 : costOfScans;
        if (cost > maxSwitches)
            throw InputError(Text::tr("The model has more than %1 switches in time.")
                                 .arg(isMonotone ? maxSwitches : maxSwitches / costOfScans));
        if (!isMonotone) {
            const NodeId rising = graph.make(Op::Heaviside, differentiate(graph, argument, graph.time()));
            switches.push_back({.value = Program(graph, {&rising, 1}, 0), .onlyGuidesSearch = true});
        }
        switches.push_back({.value = Program(graph, {&*piece, 1}, 0), .isMonotone = isMonotone});
    }
    return switches;
}

} // namespace

OdeSystem::OdeSystem(Graph& graph, std::span<const NodeId> rates, bool withJacobian)
    : size(static_cast<int>(rates.size())), field(graph, rates, size),
      switches(timeSwitchesOf(graph, rates)) {
    for (const NodeId rate : rates)
        autonomous = autonomous && !graph[rate].usesTime;
    if (!withJacobian)
        return;
    std::vector<NodeId> entries = jacobianOf(graph, rates, size);
    for (const NodeId entry : differentiate(graph, rates, graph.time()))
        entries.push_back(entry);
    jacobian = Program(graph, entries, size);
}

} // namespace epiphase
