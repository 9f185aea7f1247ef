#pragma once

#include "core/model/initial_value_problem.h"

namespace epiphase {

/// The parameter values and initial conditions that determine the solutions.
struct RunSettings {
    Values parameters{};
    std::vector<InitialCondition> orbits{};
    int selectedOrbit = 0;

    bool operator==(const RunSettings&) const = default;
};

/// A model with the values at which it is studied.
struct ModelSetup {
    ModelPointer model{};
    RunSettings runSettings{};
    std::vector<ParameterRange> parameterRanges{};
    double endTime = 0; ///< At most the initial time until a time span has been chosen.

    /// If there is no orbit, this is the model's default initial condition.
    [[nodiscard]] InitialCondition selectedInitialCondition() const {
        return runSettings.orbits.empty()
                   ? InitialCondition{std::vector<std::optional<double>>(model->size())}
                   : runSettings.orbits[runSettings.selectedOrbit];
    }
    [[nodiscard]] Values stateOf(const InitialCondition& condition) const {
        return initialState(*model, runSettings.parameters, condition);
    }
    /// The problem that the selected orbit solves.
    [[nodiscard]] InitialValueProblem problem() const {
        return {model, runSettings.parameters, selectedInitialCondition()};
    }
    [[nodiscard]] ParameterSweep sweepOf(int parameter) const {
        return {parameter, parameterRanges[parameter]};
    }
    bool operator==(const ModelSetup&) const = default;
};

} // namespace epiphase
