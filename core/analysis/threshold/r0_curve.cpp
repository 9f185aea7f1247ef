#include "core/analysis/threshold/r0_curve.h"

#include "core/analysis/threshold/reproduction.h"

namespace epiphase {

R0Curve findR0Curve(const R0CurveInput& input, const TaskControl& control) {
    constexpr int intervals = 500;
    System system(input.problem);
    ReproductionFinder finder(system);
    Path points;
    for (int k = 0; k <= intervals && control.reached(static_cast<double>(k) / intervals); ++k) {
        const double value = input.sweep.parameterRange.at(static_cast<double>(k) / intervals);
        system.setParameter(input.sweep.parameter, value);
        if (const double r0 = finder.r0(); std::isfinite(r0))
            points.push_back({value, r0});
    }
    return {input.sweep.parameter, MonotoneTable::through(std::move(points))};
}

} // namespace epiphase
