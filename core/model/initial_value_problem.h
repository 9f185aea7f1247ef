#pragma once

#include "core/model/model.h"

namespace epiphase {

struct InitialCondition {
    /// By variable. An empty entry follows the model's own starting value, which may depend on parameters.
    std::vector<std::optional<double>> values{};
    std::optional<double> time{};
    bool backward = false; ///< Also follow the orbit into the past.

    bool operator==(const InitialCondition&) const = default;
};

Values initialState(const Model& model, std::span<const double> parameters,
                    const InitialCondition& condition);

/// A model with parameter values and an initial condition. Every analysis takes one as part of its input.
struct InitialValueProblem {
    ModelPointer model{};
    Values parameters{};
    InitialCondition initialCondition{};

    [[nodiscard]] Values initialState() const;
    [[nodiscard]] double startTime() const {
        return initialCondition.time.value_or(model->dynamics.startTime);
    }
    /// Whether the model's limits allow that value beside the other parameters' values.
    [[nodiscard]] bool allows(int parameter, double value) const;
    [[nodiscard]] InitialValueProblem withParameter(int parameter, double value) const;
    bool operator==(const InitialValueProblem&) const = default;
};

/// One parameter that runs over a range.
struct ParameterSweep {
    int parameter = 0;
    ParameterRange parameterRange{};
    bool operator==(const ParameterSweep&) const = default;
};

} // namespace epiphase
