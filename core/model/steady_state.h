#pragma once

#include "core/base/linear_algebra.h"

#include <functional>
#include <optional>

namespace epiphase {

/// Some rates and their Jacobian, as functions of the same variables.
struct SteadyStateProblem {
    std::function<Vector(const Vector&)> rates;
    std::function<Matrix(const Vector&)> jacobian;
    /// Weights of sums that stay as they are, each with the variable whose equation it replaces.
    std::vector<std::pair<int, Vector>> conservationLaws{};
    /// Doubling the state doubles the rates, so only its proportions can settle.
    bool proportional = false;
};

struct SteadyState {
    Vector state{};
    double growth = 0; ///< Of a proportional system.
};

/// Where the flow from the start comes to a stable rest. It takes implicit Euler steps that lengthen until
/// they are Newton's, but stay short of any growth, so that it cannot be drawn to an unstable state such as
/// extinction.
std::optional<SteadyState> findSteadyState(const SteadyStateProblem& system, const Vector& start);

} // namespace epiphase
