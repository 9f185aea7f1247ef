#pragma once

#include "core/model/ode_system.h"

namespace epiphase {

/// The time after which the field repeats itself. None if it does not use time, or is not seen to repeat.
std::optional<double> periodOf(const OdeSystem& ode, std::span<const double> parameters);

/// A time in the period, and its share of an average.
struct QuadraturePoint {
    double time = 0;
    double weight = 1;
};

/// Whether any result depends on time.
bool usesTime(const Program& program);
/// The results at a state, averaged over those times.
std::vector<double> averageOf(Evaluator& evaluator, const double* state,
                              std::span<const QuadraturePoint> season);

} // namespace epiphase
