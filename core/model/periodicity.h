#pragma once

#include "core/model/ode_system.h"

namespace epiphase {

/// The period of the vector field in time. Empty if it is autonomous, or if no period is detected.
std::optional<double> periodOf(const OdeSystem& ode, std::span<const double> parameters);

/// A node and weight of a quadrature rule for the mean over one period.
struct QuadraturePoint {
    double time = 0;
    double weight = 1;
};

/// Whether any output depends on time.
bool usesTime(const Program& program);
/// The evaluator's outputs at a fixed state, averaged over time by the quadrature rule.
std::vector<double> averageOf(Evaluator& evaluator, const double* state,
                              std::span<const QuadraturePoint> quadrature);

} // namespace epiphase
