#include "core/model/ode_system.h"

#include "core/base/input_error.h"
#include "core/language/expression/calculus.h"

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

std::vector<TimeSwitch> timeSwitchesOf(Graph& graph, std::span<const NodeId> rates) {
    constexpr std::size_t maxSwitches = 400;
    std::vector<TimeSwitch> switches;
    for (const NodeId id : graph.partsOf(rates)) {
        const auto piece =
            graph[id].usesTime && graph[id].variables.empty() ? pieceOf(graph, id) : std::nullopt;
        if (!piece)
            continue;
        if (switches.size() >= 2 * maxSwitches)
            throw InputError(
                Text::tr("The model has more than %1 switches in time.").arg(static_cast<int>(maxSwitches)));
        const Node step = graph[*piece];
        const NodeId argument = operandCount(step.op) == 2 ? graph.subtract(step.a, step.b) : step.a;
        const NodeId rising = graph.make(Op::Heaviside, differentiate(graph, argument, graph.time()));
        switches.push_back({Program(graph, {&rising, 1}, 0), true});
        switches.push_back({Program(graph, {&*piece, 1}, 0), false});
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
