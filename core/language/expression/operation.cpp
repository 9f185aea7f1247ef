#include "core/language/expression/operation.h"

#include <array>
#include <limits>
#include <utility>

namespace epiphase {
namespace {

// Printing uses the first name of each operation. The last few are the Portuguese spellings.
constexpr auto functions = std::to_array<std::pair<std::string_view, Op>>({
    {"exp", Op::Exp},     {"ln", Op::Log},         {"log", Op::Log},     {"log10", Op::Log10},
    {"sqrt", Op::Sqrt},   {"sin", Op::Sin},        {"cos", Op::Cos},     {"tan", Op::Tan},
    {"asin", Op::Asin},   {"acos", Op::Acos},      {"atan", Op::Atan},   {"arcsin", Op::Asin},
    {"arccos", Op::Acos}, {"arctan", Op::Atan},    {"sinh", Op::Sinh},   {"cosh", Op::Cosh},
    {"tanh", Op::Tanh},   {"erf", Op::Erf},        {"erfc", Op::Erfc},   {"abs", Op::Abs},
    {"sign", Op::Sign},   {"heav", Op::Heaviside}, {"floor", Op::Floor}, {"ceil", Op::Ceil},
    {"min", Op::Min},     {"max", Op::Max},        {"atan2", Op::Atan2}, {"mod", Op::Modulo},
    {"sen", Op::Sin},     {"tg", Op::Tan},         {"senh", Op::Sinh},   {"arcsen", Op::Asin},
    {"arctg", Op::Atan},
});

double truth(bool condition) {
    return condition ? 1 : 0;
}

} // namespace

double applyFunction(Op op, double a, double b) {
    if (std::isnan(a) || (operandCount(op) == 2 && std::isnan(b)))
        return std::numeric_limits<double>::quiet_NaN();
    switch (op) {
    case Op::Exp: return std::exp(a);
    case Op::Log: return std::log(a);
    case Op::Log10: return std::log10(a);
    case Op::Sqrt: return std::sqrt(a);
    case Op::Sin: return std::sin(a);
    case Op::Cos: return std::cos(a);
    case Op::Tan: return std::tan(a);
    case Op::Asin: return std::asin(a);
    case Op::Acos: return std::acos(a);
    case Op::Atan: return std::atan(a);
    case Op::Sinh: return std::sinh(a);
    case Op::Cosh: return std::cosh(a);
    case Op::Tanh: return std::tanh(a);
    case Op::Erf: return std::erf(a);
    case Op::Erfc: return std::erfc(a);
    case Op::Abs: return std::abs(a);
    case Op::Sign: return truth(a > 0) - truth(a < 0);
    case Op::Heaviside: return truth(a >= 0);
    case Op::Floor: return std::floor(a);
    case Op::Ceil: return std::ceil(a);
    case Op::Power: return std::pow(a, b);
    case Op::Min: return std::fmin(a, b);
    case Op::Max: return std::fmax(a, b);
    case Op::Atan2: return std::atan2(a, b);
    case Op::Modulo: return a - b * std::floor(a / b);
    case Op::Less: return truth(a < b);
    case Op::LessEqual: return truth(a <= b);
    case Op::Equal: return truth(a == b);
    case Op::Delay: return a;
    default: return std::numeric_limits<double>::quiet_NaN();
    }
}

std::optional<Op> functionNamed(std::string_view name) {
    for (const auto& [spelling, op] : functions)
        if (spelling == name)
            return op;
    return std::nullopt;
}

std::string_view functionName(Op op) {
    for (const auto& [spelling, candidate] : functions)
        if (candidate == op)
            return spelling;
    return {};
}

} // namespace epiphase
