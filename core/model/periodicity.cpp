#include "core/model/periodicity.h"

#include "core/base/range.h"
#include <numbers>

namespace epiphase {
namespace {

/// Finds the periods in a program by abstract interpretation, in a scheme of our own. Each register is
/// represented as a multiple of t (its slope) plus a periodic part, so that t − 365 floor(t/365) is found to
/// be periodic too.
class PeriodAnalysis {
public:
    PeriodAnalysis(const Program& program, const std::vector<double>& values)
        : program_(program), values_(values), slopes_(values.size()), varies_(values.size()) {
        std::fill_n(varies_.begin(), program.variableCount + 1, true);
        slopes_[program.variableCount] = 1;
    }

    /// The periods of the subexpressions. Empty if the outputs depend on time in any other way.
    std::optional<std::vector<double>> read() && {
        for (const Instruction& instruction : program_.body) {
            slopes_[instruction.result] = slopeOf(instruction);
            varies_[instruction.result] = true;
            if (std::isnan(slopes_[instruction.result]))
                return std::nullopt;
        }
        const bool drifts =
            std::ranges::any_of(program_.outputs, [&](int output) { return slopes_[output] != 0; });
        return drifts || periods_.empty() ? std::nullopt : std::optional(periods_);
    }

private:
    double recordPeriod(double period, double slope) {
        periods_.push_back(std::abs(period));
        return slope;
    }

    double slopeOf(const Instruction& instruction) {
        const double a = slopes_[instruction.a];
        const double b = operandCount(instruction.op) == 2 ? slopes_[instruction.b] : 0;
        if (a == 0 && b == 0)
            return 0;
        const double first = varies_[instruction.a] ? notANumber : values_[instruction.a];
        const double second = varies_[instruction.b] ? notANumber : values_[instruction.b];
        const auto unlessCancelled = [&](double sum) {
            return std::abs(sum) <= roundingSlack * std::abs(a) ? 0 : sum;
        };
        switch (instruction.op) {
        case Op::Add: return unlessCancelled(a + b);
        case Op::Subtract: return unlessCancelled(a - b);
        case Op::Negate: return -a;
        case Op::Multiply: return a != 0 ? a * second : first * b;
        case Op::Divide: return a / second;
        case Op::Sin:
        case Op::Cos: return recordPeriod(2 * std::numbers::pi / a, 0);
        case Op::Tan: return recordPeriod(std::numbers::pi / a, 0);
        case Op::Floor:
        case Op::Ceil: return recordPeriod(1 / a, a);
        case Op::Modulo: return recordPeriod(second / a, 0 * second);
        default: return notANumber;
        }
    }

    const Program& program_;
    const std::vector<double>& values_;
    std::vector<double> slopes_;
    std::vector<bool> varies_;
    std::vector<double> periods_;
};

/// The least common multiple of the periods, if it is small. For a week and a year of 365 days it is seven
/// years.
std::optional<double> commonMultiple(const std::vector<double>& periods) {
    constexpr int maxMultiples = 12;
    // A period divides the candidate if the remainder is at most this fraction of the candidate.
    constexpr double divisibilityTolerance = 1e-9;
    for (int multiple = 1; multiple <= maxMultiples; ++multiple) {
        const double candidate = multiple * std::ranges::max(periods);
        const auto divides = [&](double period) {
            return std::abs(std::remainder(candidate, period)) <= divisibilityTolerance * candidate;
        };
        if (std::ranges::all_of(periods, divides))
            return candidate;
    }
    return std::nullopt;
}

bool repeatsAfter(Evaluator& field, int size, double shift) {
    constexpr int probes = 97;
    std::vector<double> state;
    while (std::ssize(state) < size)
        state.push_back(1 / (std::numbers::pi * size + static_cast<double>(state.size())));
    for (int probe = 0; probe < probes; ++probe) {
        const double time = shift * (probe + std::numbers::egamma) / probes;
        field.run(state.data(), time);
        const std::vector<double> before = field.results();
        field.run(state.data(), time + shift);
        for (int i = 0; i < size; ++i)
            if (!(std::abs(field[i] - before[i]) <= roundingSlack * std::abs(before[i])))
                return false;
    }
    return true;
}

} // namespace

std::optional<double> periodOf(const OdeSystem& ode, std::span<const double> parameters) {
    if (ode.autonomous)
        return std::nullopt;
    Evaluator field(ode.field, parameters);
    const auto periods = PeriodAnalysis(ode.field, field.registers()).read();
    const auto period = periods ? commonMultiple(*periods) : std::nullopt;
    // cos² t has half the period of cos t. The shift by period/e excludes forcing of zero amplitude, which
    // repeats after any shift.
    if (period && repeatsAfter(field, ode.size, *period / 2) &&
        !repeatsAfter(field, ode.size, *period / std::numbers::e))
        return *period / 2;
    return period;
}

bool usesTime(const Program& program) {
    const int time = program.variableCount;
    return std::ranges::count(program.outputs, time) > 0 ||
           std::ranges::any_of(program.body, [&](const Instruction& instruction) {
               return instruction.a == time || (operandCount(instruction.op) == 2 && instruction.b == time);
           });
}

std::vector<double> averageOf(Evaluator& evaluator, const double* state,
                              std::span<const QuadraturePoint> quadrature) {
    std::vector<double> sums(evaluator.size());
    for (const QuadraturePoint& point : quadrature) {
        evaluator.run(state, point.time);
        for (int k = 0; k < evaluator.size(); ++k)
            sums[k] += point.weight * evaluator[k];
    }
    return sums;
}

} // namespace epiphase
