#pragma once

#include "core/base/variable_set.h"
#include "core/language/expression/operation.h"

#include <map>
#include <span>
#include <tuple>
#include <vector>

namespace epiphase {

using NodeId = int;
struct Node {
    Op op = Op::Constant;
    NodeId a = 0; ///< For a variable or a parameter, its index.
    NodeId b = 0;
    double value = 0;
    VariableSet variables{};
    bool usesTime = false;
    bool usesParameters = false;

    [[nodiscard]] bool varies() const { return !variables.empty() || usesTime; }
};

/// An expression graph: a directed acyclic graph in which hash-consing stores each common subexpression once.
/// Nodes are in topological order, operands first, so a pass over the graph is one loop of linear cost.
class Graph {
public:
    NodeId constant(double value);
    NodeId variable(int index);
    NodeId parameter(int index);
    NodeId time();
    /// Folds constants, and simplifies identities such as x + 0 and 1·x.
    NodeId make(Op op, NodeId a, NodeId b = 0);

    NodeId add(NodeId a, NodeId b) { return make(Op::Add, a, b); }
    NodeId subtract(NodeId a, NodeId b) { return make(Op::Subtract, a, b); }
    NodeId multiply(NodeId a, NodeId b) { return make(Op::Multiply, a, b); }
    NodeId divide(NodeId a, NodeId b) { return make(Op::Divide, a, b); }
    NodeId negate(NodeId a) { return make(Op::Negate, a); }

    [[nodiscard]] Node operator[](NodeId id) const { return nodes_[id]; }
    [[nodiscard]] int size() const { return static_cast<int>(nodes_.size()); }
    [[nodiscard]] bool is(NodeId id, double value) const;
    /// The roots and all their subexpressions, in ascending order, so that operands come first.
    [[nodiscard]] std::vector<NodeId> partsOf(std::span<const NodeId> roots) const;

private:
    NodeId intern(const Node& node);
    std::optional<NodeId> simplified(Op op, NodeId a, NodeId b);
    NodeId integerPower(NodeId base, int exponent);

    std::vector<Node> nodes_;
    std::map<std::tuple<Op, NodeId, NodeId, std::uint64_t>, NodeId> interned_;
};

} // namespace epiphase
