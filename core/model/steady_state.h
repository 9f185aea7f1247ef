#pragma once

#include "core/base/linear_algebra.h"

#include <functional>
#include <optional>

namespace epiphase {

/// A vector field and its Jacobian.
struct SteadyStateProblem {
    std::function<Vector(const Vector&)> rates;
    std::function<Matrix(const Vector&)> jacobian;
    /// Each conservation law's weights, with the index of the equation that it replaces.
    std::vector<std::pair<int, Vector>> conservationLaws{};
    /// The field is homogeneous of degree 1, so only the proportions of the state can converge.
    bool homogeneous = false;
};

struct SteadyState {
    Vector state{};
    double growth = 0; ///< The exponential growth rate of a homogeneous system.
};

/// Finds the stable steady state that attracts `initial`, by pseudo-transient continuation (Kelley and Keyes
/// 1998): linearly implicit Euler steps that lengthen until they are Newton steps. The step control is our
/// own. It keeps the step below the time scale of any growing mode, so that the iteration is not drawn to an
/// unstable state such as extinction. Empty if it does not converge.
std::optional<SteadyState> findSteadyState(const SteadyStateProblem& system, const Vector& initial);

} // namespace epiphase
