#pragma once

#include "core/model/ode_system.h"

namespace epiphase {

enum class FixedStepMethod { Euler, RungeKutta4 };

struct FixedSteps {
    FixedStepMethod method = FixedStepMethod::Euler;
    double startTime = 0;
    double size = 1;
    int count = 0;
};

/// The initial state and the state after each step of Euler's method or of the classical Runge–Kutta method.
/// They are for showing how the methods work, and have no error control. They end once a state is not finite.
std::vector<std::vector<double>> takeFixedSteps(const OdeSystem& ode, std::span<const double> parameters,
                                                std::vector<double> state, const FixedSteps& steps);

} // namespace epiphase
