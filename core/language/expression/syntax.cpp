#include "core/language/expression/syntax.h"

#include "core/base/capacity.h"

#include <algorithm>

namespace epiphase {
namespace {

[[noreturn]] void refuseDepth(int limit, Position at) {
    throw InputError(Text::tr("This formula is nested more than %1 levels deep. Simplify it.").arg(limit),
                     at);
}

Syntax withOperands(Syntax node, std::vector<Syntax> operands) {
    for (const Syntax& operand : operands)
        node.depth = std::max(node.depth, operand.depth + 1);
    if (node.depth > capacity::formulaDepth)
        refuseDepth(capacity::formulaDepth, node.at);
    node.operands = std::move(operands);
    return node;
}

} // namespace

Syntax Syntax::number(double value, Position at) {
    return {.value = value, .at = at};
}

Syntax Syntax::named(std::string name, Position at) {
    return {.kind = Kind::Name, .name = std::move(name), .at = at};
}

Syntax Syntax::call(std::string name, std::vector<Syntax> arguments, Position at) {
    return withOperands({.kind = Kind::Call, .name = std::move(name), .at = at}, std::move(arguments));
}

Syntax Syntax::operation(Op op, std::vector<Syntax> operands, Position at) {
    return withOperands({.kind = Kind::Operation, .op = op, .at = at}, std::move(operands));
}

Syntax Syntax::logical(Logic logic, std::vector<Syntax> operands, Position at) {
    return withOperands({.kind = Kind::Logic, .at = at, .logic = logic}, std::move(operands));
}

Syntax Syntax::unary(Op op, Syntax operand) {
    const Position at = operand.at;
    std::vector<Syntax> operands;
    operands.push_back(std::move(operand));
    return operation(op, std::move(operands), at);
}

Syntax Syntax::binary(Op op, Syntax left, Syntax right) {
    Position at = left.at;
    if (right.at.line == at.line)
        at.length = std::max(at.length, right.at.column + right.at.length - at.column);
    std::vector<Syntax> operands;
    operands.push_back(std::move(left));
    operands.push_back(std::move(right));
    return operation(op, std::move(operands), at);
}

void Syntax::visit(const std::function<void(const Syntax&)>& visitor) const {
    visitor(*this);
    for (const Syntax& operand : operands)
        operand.visit(visitor);
}

bool Syntax::hasNames() const {
    return kind == Kind::Call || (kind == Kind::Name && name != "pi") ||
           std::ranges::any_of(operands, &Syntax::hasNames);
}

NestingGuard::NestingGuard(int& depth, int limit, Position at) : depth_(depth) {
    if (depth_ >= limit)
        refuseDepth(limit, at);
    ++depth_;
}

} // namespace epiphase
