#include "core/base/axis_scale.h"

#include <numbers>

namespace epiphase {

double AxisScale::valueAt(double coordinate) const {
    if (scale == Scale::Linear)
        return coordinate;
    return scale == Scale::Log ? std::pow(10.0, coordinate) : knee * std::sinh(coordinate);
}

double AxisScale::slopeAt(double value) const {
    if (scale == Scale::Linear)
        return 1;
    return scale == Scale::Log ? std::numbers::log10e / value : 1 / std::hypot(value, knee);
}

} // namespace epiphase
