#pragma once

#include "core/scene/scene.h"

namespace epiphase {

/// Whether a panel depends on the scene's StochasticSettings.
bool showsStochasticRuns(const Scene& scene);
/// Sets the selected initial condition to one infectious host in a susceptible population.
void startWithOneCase(Scene& scene);

/// Whether a panel depends on the scene's SensitivitySettings.
bool showsSensitivity(const Scene& scene);

} // namespace epiphase
