#pragma once

#include "core/base/input_error.h"
#include "core/language/expression/logic.h"

namespace epiphase {

/// The syntax tree of a formula, before name resolution.
struct Syntax {
    enum class Kind { Number, Name, Call, Operation, Logic };

    Kind kind = Kind::Number;
    double value = 0;
    std::string name{};   ///< A derivative ends in one ' per order.
    Op op = Op::Constant; ///< The operands of a delay are a name and the time at which it is taken.
    std::vector<Syntax> operands{};
    Position at{};
    int depth = 1;
    Logic logic = Logic::If;

    static Syntax number(double value, Position at = {});
    static Syntax named(std::string name, Position at = {});
    static Syntax call(std::string name, std::vector<Syntax> arguments, Position at);
    static Syntax operation(Op op, std::vector<Syntax> operands, Position at);
    static Syntax logical(Logic logic, std::vector<Syntax> operands, Position at);
    static Syntax unary(Op op, Syntax operand);
    static Syntax binary(Op op, Syntax left, Syntax right);

    /// Visits this node and all below it, in reading order.
    void visit(const std::function<void(const Syntax&)>& visitor) const;
    [[nodiscard]] bool hasNames() const;
};

struct Inequality {
    Syntax lesser{};
    Syntax greater{};
    bool strict = false;
    bool greaterFirst = false; ///< It was written with > or ≥.
};

/// Counts one level of recursion while it lives, and refuses input that would overflow the stack.
class NestingGuard {
public:
    NestingGuard(int& depth, int limit, Position at);
    ~NestingGuard() { --depth_; }
    NestingGuard(const NestingGuard&) = delete;
    NestingGuard& operator=(const NestingGuard&) = delete;

private:
    int& depth_;
};

} // namespace epiphase
