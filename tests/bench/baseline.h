#pragma once

#include "core/scene/scene.h"

// What a competent programmer would write for dengue alone, with Odeint and QCustomPlot as they come.
namespace epiphase {

using DengueState = std::array<double, 3>;

/// Odeint's controlled dopri5 with a relative tolerance. `steps` may be null; it gets t and the state at
/// each.
DengueState solveByHand(const Scene& scene, const InitialCondition& start, double tolerance,
                        std::vector<std::array<double, 4>>* steps);

/// Milliseconds for each value of b: solve on the GUI thread, then redraw two phase planes and the time
/// series.
Values dragBaseline(Scene scene, const Values& bitingRates);

} // namespace epiphase
