#pragma once

#include "core/model/ode_system.h"

namespace epiphase {

/// A surface g(x, t) = 0 across which the vector field jumps from f⁻, where g < 0, to f⁺. Where both fields
/// point at the surface, a solution slides along it with the convex combination of the two that is tangent to
/// it (Filippov 1988).
struct SwitchingSurface {
    /// The outputs of `geometry`. The gradient of g follows them, and then f⁺ − f⁻.
    enum Output { Value, RateBelow, RateAbove, FirstGradient };

    Program geometry{};   ///< RateBelow and RateAbove are the time derivatives of g along f⁻ and f⁺.
    Program exitMargin{}; ///< It is positive where one of the two fields points away from the surface.
    OdeSystem sliding{};
};

/// The surfaces of the step functions and comparisons in `rates`, from which `ode` was compiled.
std::vector<std::shared_ptr<const SwitchingSurface>>
findSwitchingSurfaces(Graph graph, std::span<const NodeId> rates, const OdeSystem& ode);

} // namespace epiphase
