#include "core/model/periodicity.h"

#include "core/base/range.h"
#include <numbers>

namespace epiphase {
namespace {

/// Reads each register as a multiple of t plus something periodic, so that t − 365 floor(t/365) repeats too.
class PeriodReader {
public:
    PeriodReader(const Program& program, const std::vector<double>& values)
        : program_(program), values_(values), slopes_(values.size()), varies_(values.size()) {
        std::fill_n(varies_.begin(), program.variableCount + 1, true);
        slopes_[program.variableCount] = 1;
    }

    /// The periods of the parts. None if time acts in another way.
    std::optional<std::vector<double>> read() && {
        for (const Instruction& step : program_.body) {
            slopes_[step.result] = slopeOf(step);
            varies_[step.result] = true;
            if (std::isnan(slopes_[step.result]))
                return std::nullopt;
        }
        const bool drifts =
            std::ranges::any_of(program_.outputs, [&](int place) { return slopes_[place] != 0; });
        return drifts || periods_.empty() ? std::nullopt : std::optional(periods_);
    }

private:
    double repeating(double period, double slope) {
        periods_.push_back(std::abs(period));
        return slope;
    }

    double slopeOf(const Instruction& step) {
        const double a = slopes_[step.a];
        const double b = operandCount(step.op) == 2 ? slopes_[step.b] : 0;
        if (a == 0 && b == 0)
            return 0;
        const double first = varies_[step.a] ? notANumber : values_[step.a];
        const double second = varies_[step.b] ? notANumber : values_[step.b];
        const auto unlessCancelled = [&](double sum) {
            return std::abs(sum) <= roundingSlack * std::abs(a) ? 0 : sum;
        };
        switch (step.op) {
        case Op::Add: return unlessCancelled(a + b);
        case Op::Subtract: return unlessCancelled(a - b);
        case Op::Negate: return -a;
        case Op::Multiply: return a != 0 ? a * second : first * b;
        case Op::Divide: return a / second;
        case Op::Sin:
        case Op::Cos: return repeating(2 * std::numbers::pi / a, 0);
        case Op::Tan: return repeating(std::numbers::pi / a, 0);
        case Op::Floor:
        case Op::Ceil: return repeating(1 / a, a);
        case Op::Modulo: return repeating(second / a, 0 * second);
        default: return notANumber;
        }
    }

    const Program& program_;
    const std::vector<double>& values_;
    std::vector<double> slopes_;
    std::vector<bool> varies_;
    std::vector<double> periods_;
};

/// Weeks and years of 365 days meet after seven years.
std::optional<double> commonMultiple(const std::vector<double>& periods) {
    constexpr int maxMultiples = 12;
    for (int multiple = 1; multiple <= maxMultiples; ++multiple) {
        const double candidate = multiple * std::ranges::max(periods);
        const auto divides = [&](double period) {
            return std::abs(std::remainder(candidate, period)) <= sliver * candidate;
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
    const auto periods = PeriodReader(ode.field, field.registers()).read();
    const auto period = periods ? commonMultiple(*periods) : std::nullopt;
    // cos² t has half the period of its cosine. A season of strength zero would have any.
    if (period && repeatsAfter(field, ode.size, *period / 2) &&
        !repeatsAfter(field, ode.size, *period / std::numbers::e))
        return *period / 2;
    return period;
}

bool usesTime(const Program& program) {
    const int time = program.variableCount;
    return std::ranges::count(program.outputs, time) > 0 ||
           std::ranges::any_of(program.body, [&](const Instruction& step) {
               return step.a == time || (operandCount(step.op) == 2 && step.b == time);
           });
}

std::vector<double> averageOf(Evaluator& evaluator, const double* state,
                              std::span<const QuadraturePoint> season) {
    std::vector<double> sums(evaluator.size());
    for (const QuadraturePoint& point : season) {
        evaluator.run(state, point.time);
        for (int k = 0; k < evaluator.size(); ++k)
            sums[k] += point.weight * evaluator[k];
    }
    return sums;
}

} // namespace epiphase
