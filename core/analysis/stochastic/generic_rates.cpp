#include "core/analysis/stochastic/generic_rates.h"

#include <numbers>

namespace epiphase {

const std::array<double, 2>& GenericRates::valuesOf(NodeId rate) {
    const auto [known, isNew] = values_.try_emplace(rate);
    if (!isNew)
        return known->second;
    const Program program(graph_, std::array{rate}, model_.size());
    for (std::size_t point = 0; point < known->second.size(); ++point) {
        const double offset = point == 0 ? std::numbers::e : std::numbers::phi;
        const auto generic = [&](double value, std::size_t index) {
            return (value == 0 ? 0.5 : value) * (1 - 1 / (offset + static_cast<double>(index)));
        };
        Values parameters = model_.defaultValues();
        for (std::size_t k = 0; k < parameters.size(); ++k)
            parameters[k] = generic(parameters[k], k);
        Values state;
        while (std::ssize(state) < model_.size())
            state.push_back(generic(1 / (offset * model_.size()), state.size()));
        Evaluator value(program, parameters);
        value.run(state.data(), model_.dynamics.startTime + 1 / offset);
        known->second[point] = value[0];
    }
    return known->second;
}

std::optional<double> GenericRates::ratio(NodeId rate, NodeId unit) {
    if (rate == unit)
        return 1;
    const double first = valuesOf(rate)[0] / valuesOf(unit)[0];
    const double second = valuesOf(rate)[1] / valuesOf(unit)[1];
    return first != 0 && std::abs(first - second) <= roundingSlack * std::abs(first) ? std::optional(first)
                                                                                     : std::nullopt;
}

bool GenericRates::areSame(NodeId first, NodeId second) {
    return std::abs(ratio(first, second).value_or(0) - 1) <= roundingSlack;
}

} // namespace epiphase
