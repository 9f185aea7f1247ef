#include "core/language/expression/graph.h"

#include "core/base/capacity.h"
#include "core/base/input_error.h"

#include <algorithm>
#include <bit>

namespace epiphase {

NodeId Graph::constant(double value) {
    return intern({.value = value});
}

NodeId Graph::variable(int index) {
    return intern({.op = Op::Variable, .a = index, .variables = VariableSet::of(index)});
}

NodeId Graph::parameter(int index) {
    return intern({.op = Op::Parameter, .a = index, .usesParameters = true});
}

NodeId Graph::time() {
    return intern({.op = Op::Time, .usesTime = true});
}

bool Graph::is(NodeId id, double value) const {
    return nodes_[id].op == Op::Constant && nodes_[id].value == value;
}

NodeId Graph::make(Op op, NodeId a, NodeId b) {
    if (operandCount(op) == 1)
        b = a;
    const Node left = nodes_[a];
    const Node right = nodes_[b];
    if (left.op == Op::Constant && right.op == Op::Constant)
        return constant(apply(op, left.value, right.value));
    if (const auto simpler = simplified(op, a, b))
        return *simpler;
    return intern({.op = op,
                   .a = a,
                   .b = b,
                   .variables = left.variables | right.variables,
                   .usesTime = left.usesTime || right.usesTime,
                   .usesParameters = left.usesParameters || right.usesParameters});
}

std::optional<NodeId> Graph::simplified(Op op, NodeId a, NodeId b) {
    constexpr int maxExpandedPower = 16;
    switch (op) {
    case Op::Negate: return nodes_[a].op == Op::Negate ? std::optional(nodes_[a].a) : std::nullopt;
    case Op::Add:
        if (is(a, 0))
            return b;
        return is(b, 0) ? std::optional(a) : std::nullopt;
    case Op::Subtract:
        if (is(a, 0))
            return negate(b);
        return is(b, 0) ? std::optional(a) : std::nullopt;
    case Op::Multiply:
    case Op::Gate:
        if (is(a, 0) || is(b, 1))
            return a;
        return is(b, 0) || is(a, 1) ? std::optional(b) : std::nullopt;
    case Op::Divide: return is(a, 0) || is(b, 1) ? std::optional(a) : std::nullopt;
    case Op::Delay: return !nodes_[a].varies() || is(b, 0) ? std::optional(a) : std::nullopt;
    case Op::Power:
        if (const Node n = nodes_[b];
            n.op == Op::Constant && std::abs(n.value) <= maxExpandedPower && n.value == std::round(n.value))
            return integerPower(a, static_cast<int>(n.value));
        return std::nullopt;
    default: return std::nullopt;
    }
}

NodeId Graph::integerPower(NodeId base, int exponent) {
    if (exponent < 0)
        return divide(constant(1), integerPower(base, -exponent));
    if (exponent == 0)
        return constant(1);
    const NodeId half = integerPower(base, exponent / 2);
    const NodeId square = multiply(half, half);
    return exponent % 2 == 0 ? square : multiply(square, base);
}

NodeId Graph::intern(const Node& node) {
    const auto [entry, isNew] =
        interned_.try_emplace({node.op, node.a, node.b, std::bit_cast<std::uint64_t>(node.value)}, size());
    if (isNew) {
        nodes_.push_back(node);
        if (size() > capacity::graphNodes)
            throw InputError(
                Text::tr("The model is too large: with its derivatives it needs more than %1 operations.")
                    .arg(capacity::graphNodes));
    }
    return entry->second;
}

std::vector<NodeId> Graph::partsOf(std::span<const NodeId> roots) const {
    std::vector<bool> seen(nodes_.size());
    std::vector<NodeId> parts;
    std::vector<NodeId> pending(roots.begin(), roots.end());
    while (!pending.empty()) {
        const NodeId id = pending.back();
        pending.pop_back();
        if (seen[id])
            continue;
        seen[id] = true;
        parts.push_back(id);
        if (operandCount(nodes_[id].op) > 0)
            pending.insert(pending.end(), {nodes_[id].a, nodes_[id].b});
    }
    std::sort(parts.begin(), parts.end());
    return parts;
}

} // namespace epiphase
