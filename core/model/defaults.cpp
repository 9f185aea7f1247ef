#include "core/model/defaults.h"

#include "core/model/region.h"
#include "core/model/structure/terms.h"

namespace epiphase {

ParameterRange defaultParameterRange(const Model& model, int parameter) {
    Values values = model.defaultValues();
    const double value = values[parameter];
    const double extent =
        value == 0 ? 1 : std::min(roundUpNicely(2 * std::abs(value)), std::numeric_limits<double>::max() / 4);
    Range range{value < 0 ? -extent : 0, extent};
    Region constraints(model.dynamics.limits, values);
    const auto allows = [&](double candidate) {
        values[parameter] = candidate;
        constraints.setParameters(values);
        return constraints.contains(nullptr);
    };
    for (double* end : {&range.low, &range.high}) {
        constexpr int subdivisions = 100;
        const double unconstrained = *end;
        for (int k = subdivisions - 1; k >= 0 && !allows(*end); --k)
            *end = value + (unconstrained - value) * k / subdivisions;
    }
    return {range.isUsable() ? range : Range{-extent, extent}};
}

Values defaultValuesOf(const Model& model, const std::vector<std::optional<NodeId>>& formulas) {
    Values values;
    for (const std::optional<NodeId>& formula : formulas)
        values.push_back(formula ? typicalValue(model, *formula) : 0);
    return values;
}

} // namespace epiphase
