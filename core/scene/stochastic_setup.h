#pragma once

#include "core/scene/scene.h"

namespace epiphase {

/// Whether a panel depends on the scene's ChanceSetup.
bool showsChance(const Scene& scene);
/// Makes the selected orbit start with one infectious host among the susceptible.
void startWithOneCase(Scene& scene);

} // namespace epiphase
