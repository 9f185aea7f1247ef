#pragma once

#include "core/scene/scene.h"

namespace epiphase {

/// Whether a panel depends on the scene's StochasticSettings.
bool showsStochasticRuns(const Scene& scene);
/// Makes the selected orbit start with one infectious host among the susceptible.
void startWithOneCase(Scene& scene);

} // namespace epiphase
