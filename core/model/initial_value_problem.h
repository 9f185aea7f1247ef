#pragma once

#include "core/model/model.h"

namespace epiphase {

struct InitialCondition {
    /// By variable. An empty entry takes the model's initial value, which may depend on parameters.
    std::vector<std::optional<double>> values{};
    std::optional<double> time{};
    bool backward = false; ///< Also integrate backward in time.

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
    /// Whether that value satisfies the parameter constraints, given the other parameters' values.
    [[nodiscard]] bool allows(int parameter, double value) const;
    [[nodiscard]] InitialValueProblem withParameter(int parameter, double value) const;
    bool operator==(const InitialValueProblem&) const = default;
};

/// A parameter and the range over which it is varied.
struct ParameterSweep {
    int parameter = 0;
    ParameterRange parameterRange{};
    bool operator==(const ParameterSweep&) const = default;
};

/// The first stated constraint that the parameters or the initial state violate. Empty if there is none.
Text brokenConstraintOf(const InitialValueProblem& problem);

} // namespace epiphase
