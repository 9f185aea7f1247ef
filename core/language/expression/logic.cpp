#include "core/language/expression/logic.h"

namespace epiphase {
namespace {

/// `make` applies an operation to nodes or to numbers.
template <typename Operand, typename Make>
Operand inArithmetic(Logic logic, std::span<const Operand> operands, Operand one, const Make& make) {
    const auto negated = [&](Operand condition) { return make(Op::Subtract, one, condition); };
    const Operand a = operands.front();
    const Operand b = operands.back();
    switch (logic) {
    case Logic::Less: return make(Op::Less, a, b);
    case Logic::LessEqual: return make(Op::LessEqual, a, b);
    case Logic::Greater: return make(Op::Less, b, a);
    case Logic::GreaterEqual: return make(Op::LessEqual, b, a);
    case Logic::Equal: return make(Op::Equal, a, b);
    case Logic::NotEqual: return negated(make(Op::Equal, a, b));
    case Logic::And: return make(Op::Gate, a, b);
    case Logic::Or: return negated(make(Op::Gate, negated(a), negated(b)));
    case Logic::Not: return negated(a);
    case Logic::If: break;
    }
    const Operand whenTrue = make(Op::Gate, a, operands[1]);
    return make(Op::Add, whenTrue, make(Op::Gate, negated(a), b));
}

} // namespace

NodeId makeLogic(Graph& graph, Logic logic, std::span<const NodeId> operands) {
    return inArithmetic(logic, operands, graph.constant(1),
                        [&](Op op, NodeId a, NodeId b) { return graph.make(op, a, b); });
}

double applyLogic(Logic logic, std::span<const double> operands) {
    return inArithmetic(logic, operands, 1.0, [](Op op, double a, double b) { return apply(op, a, b); });
}

} // namespace epiphase
