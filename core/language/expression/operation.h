#pragma once

#include <cmath>
#include <cstdint>
#include <optional>
#include <string_view>

namespace epiphase {

enum class Op : std::uint8_t {
    // No operands
    Constant,
    Variable,
    Parameter,
    Time,
    // One operand
    Negate,
    Exp,
    Log,
    Log10,
    Sqrt,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Erf,
    Erfc,
    Abs,
    Sign,
    Heaviside,
    Floor,
    Ceil,
    // Two operands
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Atan2,
    Modulo,
    Less,
    LessEqual,
    Equal,
    /// A product that is zero if either factor is, even if the other is infinite or NaN. Derivatives and
    /// conditional branches use it.
    Gate,
    /// A variable, at the second operand's time before now. Where no past is given the state is taken as
    /// steady, so it is the variable.
    Delay,
};

constexpr int operandCount(Op op) {
    if (op <= Op::Time)
        return 0;
    return op <= Op::Ceil ? 1 : 2;
}

/// Whether the operation is piecewise constant.
constexpr bool isStep(Op op) {
    return (op >= Op::Sign && op <= Op::Ceil) || (op >= Op::Less && op <= Op::Equal);
}

double applyFunction(Op op, double a, double b);

inline double apply(Op op, double a, double b) {
    switch (op) {
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return a / b;
    case Op::Negate: return -a;
    case Op::Gate: return a == 0 || b == 0 ? 0 : a * b;
    default: return applyFunction(op, a, b);
    }
}

std::optional<Op> functionNamed(std::string_view name);
std::string_view functionName(Op op);

} // namespace epiphase
