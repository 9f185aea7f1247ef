#include "core/model/varied_ranges.h"

#include "core/base/names.h"
#include "core/base/numbers.h"

#include <numeric>

namespace epiphase {
namespace {

bool isAllowed(const InitialValueProblem& problem, int parameter, double value) {
    return brokenConstraintOf(problem.withParameter(parameter, value)).empty();
}

/// By bisection between the parameter's value and the target.
double allowedValueToward(const InitialValueProblem& problem, int parameter, double target) {
    constexpr int halvings = 30;
    constexpr int digits = 6;
    if (isAllowed(problem, parameter, target))
        return target;
    double allowed = problem.parameters[parameter];
    for (int halving = 0; halving < halvings; ++halving) {
        const double middle = std::midpoint(allowed, target);
        (isAllowed(problem, parameter, middle) ? allowed : target) = middle;
    }
    const double rounded = roundToDigits(allowed, digits);
    return isAllowed(problem, parameter, rounded) ? rounded : allowed;
}

} // namespace

std::string measureOf(const Model& model, const SensitivitySettings& settings) {
    if (!settings.measure.empty())
        return settings.measure;
    return model.hasR0() ? "R0" : "peak(" + model.symbols.quantities[model.leadingQuantity()] + ")";
}

VariedRanges variedIn(const InitialValueProblem& problem, const SensitivitySettings& settings) {
    VariedRanges varied;
    for (std::size_t k = 0; k < problem.parameters.size(); ++k) {
        const Parameter& parameter = problem.model->symbols.parameters[k];
        if (settings.varied && settings.varied->contains(parameter.name))
            varied[parameter.name] = settings.varied->at(parameter.name);
        else if (!settings.varied && !parameter.inArray && problem.parameters[k] != 0)
            varied[parameter.name] = std::nullopt;
    }
    return varied;
}

Range defaultVariedRange(const InitialValueProblem& problem, int parameter) {
    constexpr double share = 0.25;
    constexpr int digits = 12;
    const double value = problem.parameters[parameter];
    const auto endAt = [&](double sign) {
        return allowedValueToward(problem, parameter,
                                  roundToDigits(value + sign * share * std::abs(value), digits));
    };
    return {endAt(-1), endAt(1)};
}

void checkVariedRange(const InitialValueProblem& problem, int parameter, Range range) {
    const Text name = Text::symbol(problem.model->symbols.constants[parameter]);
    if (!range.isUsable())
        throw InputError(
            Text::tr("The range of %1 must go from a smaller number to a larger one.").arg(name));
    for (const double end : {range.low, range.high})
        if (const Text broken = brokenConstraintOf(problem.withParameter(parameter, end)); !broken.empty())
            throw InputError(Text::tr("The range of %1 cannot reach %2: the model requires %3.")
                                 .arg(name)
                                 .arg(end, 6)
                                 .arg(broken));
}

} // namespace epiphase
