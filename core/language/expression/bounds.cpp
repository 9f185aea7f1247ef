#include "core/language/expression/bounds.h"

#include <numbers>

namespace epiphase {
namespace {

using std::numbers::pi;

constexpr Range wholeRealLine{-infinity, infinity};

/// For an operation that is monotone in each operand.
Range atCorners(Op op, Range a, Range b) {
    const std::array corners{apply(op, a.low, b.low), apply(op, a.low, b.high), apply(op, a.high, b.low),
                             apply(op, a.high, b.high)};
    if (std::ranges::any_of(corners, [](double value) { return std::isnan(value); }))
        return wholeRealLine;
    return {std::ranges::min(corners), std::ranges::max(corners)};
}

Range atEnds(Op op, Range a) {
    const double first = apply(op, a.low, a.low);
    const double last = apply(op, a.high, a.high);
    return std::isnan(first) || std::isnan(last) ? wholeRealLine
                                                 : Range{std::min(first, last), std::max(first, last)};
}

bool containsAngle(Range angles, double angle, double period) {
    return angle + period * std::ceil((angles.low - angle) / period) <= angles.high;
}

Range boundsOfSinusoid(Op op, Range angles) {
    const double angleOfMaximum = op == Op::Sin ? pi / 2 : 0;
    const Range ends = atEnds(op, angles);
    return {containsAngle(angles, angleOfMaximum + pi, 2 * pi) ? -1 : ends.low,
            containsAngle(angles, angleOfMaximum, 2 * pi) ? 1 : ends.high};
}

Range boundsOfEvenFunction(Op op, Range a) {
    const Range ends = atEnds(op, a);
    return a.contains(0) ? Range{apply(op, 0, 0), ends.high} : ends;
}

Range boundsOfPower(Range base, Range exponent) {
    Range result = atCorners(Op::Power, base, exponent);
    if (base.low < 0 && (exponent.width() > 0 || (base.high >= 0 && exponent.low < 0)))
        return wholeRealLine;
    if (base.contains(0) && exponent.low > 0)
        result.include(0);
    return result;
}

Range boundsOfModulo(Range a, Range b) {
    if (b.contains(0))
        return wholeRealLine;
    const Range quotient = atEnds(Op::Floor, atCorners(Op::Divide, a, b));
    return quotient.width() == 0 ? atCorners(Op::Modulo, a, b)
                                 : Range{std::min(b.low, 0.0), std::max(b.high, 0.0)};
}

Range boundsOf(Op op, Range a, Range b) {
    if (a.low == a.high && b.low == b.high) {
        const double value = apply(op, a.low, b.low);
        return std::isnan(value) ? wholeRealLine : Range{value, value};
    }
    switch (op) {
    case Op::Sin:
    case Op::Cos: return boundsOfSinusoid(op, a);
    case Op::Tan: return containsAngle(a, pi / 2, pi) ? wholeRealLine : atEnds(op, a);
    case Op::Abs:
    case Op::Cosh: return boundsOfEvenFunction(op, a);
    case Op::Divide: return b.contains(0) ? wholeRealLine : atCorners(op, a, b);
    case Op::Power: return boundsOfPower(a, b);
    case Op::Modulo: return boundsOfModulo(a, b);
    case Op::Atan2: return a.contains(0) && b.low <= 0 ? Range{-pi, pi} : atCorners(op, a, b);
    case Op::Equal: return {0, a.low <= b.high && b.low <= a.high ? 1.0 : 0.0};
    default: return operandCount(op) == 1 ? atEnds(op, a) : atCorners(op, a, b);
    }
}

} // namespace

BoundsEvaluator::BoundsEvaluator(const Program& program, std::span<const double> parameters)
    : program_(&program) {
    const Evaluator prepared(program, parameters);
    for (const double value : prepared.registers())
        registers_.push_back({value, value});
}

void BoundsEvaluator::run(const double* state, Range times) {
    for (int i = 0; i < program_->variableCount; ++i)
        registers_[i] = {state[i], state[i]};
    registers_[program_->variableCount] = times;
    for (const Instruction& instruction : program_->body)
        registers_[instruction.result] =
            boundsOf(instruction.op, registers_[instruction.a], registers_[instruction.b]);
}

} // namespace epiphase
