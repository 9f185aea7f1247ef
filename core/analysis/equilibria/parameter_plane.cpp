#include "core/analysis/equilibria/parameter_plane.h"

namespace epiphase {

void ParameterPlane::move(System& system, Point fractions) const {
    const Point values = valuesAt(fractions);
    for (const auto& [parameter, value] : {std::pair(parameters[0], values.x), {parameters[1], values.y}})
        if (value != system.parameters()[parameter])
            system.setParameter(parameter, value);
}

} // namespace epiphase
