#include "core/model/varied_ranges.h"

#include "core/base/names.h"
#include "core/base/numbers.h"

#include <numeric>

namespace epiphase {
namespace {

bool isAllowed(const InitialValueProblem& problem, int parameter, double value) {
    return brokenConstraintOf(problem.withParameter(parameter, value)).empty();
}

/// A parameter that the rates subtract from 1 is a proportion, even if the model does not say so.
bool isProportion(const Model& model, int parameter) {
    const Graph& graph = model.graph;
    std::vector<NodeId> formulas = model.dynamics.rates;
    formulas.insert(formulas.end(), model.dynamics.initialFormulas.begin(),
                    model.dynamics.initialFormulas.end());
    return std::ranges::any_of(graph.partsOf(formulas), [&](NodeId id) {
        const Node node = graph[id];
        return node.op == Op::Subtract && graph.is(node.a, 1) && graph[node.b].op == Op::Parameter &&
               graph[node.b].a == parameter;
    });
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
    const Range range{endAt(-1), endAt(1)};
    return value <= 1 && range.high > 1 && isProportion(*problem.model, parameter) ? Range{range.low, 1}
                                                                                   : range;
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
