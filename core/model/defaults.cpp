#include "core/model/defaults.h"

#include "core/model/region.h"
#include "core/model/structure/terms.h"

namespace epiphase {

ParameterRange defaultParameterRange(const Model& model, int parameter) {
    Values values = model.defaultValues();
    const double value = values[parameter];
    const double reach =
        value == 0 ? 1 : std::min(roundUpNicely(2 * std::abs(value)), std::numeric_limits<double>::max() / 4);
    Range range{value < 0 ? -reach : 0, reach};
    Region limits(model.dynamics.limits, values);
    const auto allows = [&](double candidate) {
        values[parameter] = candidate;
        limits.setParameters(values);
        return limits.contains(nullptr);
    };
    for (double* end : {&range.low, &range.high}) {
        constexpr int notches = 100;
        const double farthest = *end;
        for (int notch = notches - 1; notch >= 0 && !allows(*end); --notch)
            *end = value + (farthest - value) * notch / notches;
    }
    return {range.isUsable() ? range : Range{-reach, reach}};
}

Values defaultValuesOf(const Model& model, const std::vector<std::optional<NodeId>>& formulas) {
    Values values;
    for (const std::optional<NodeId>& formula : formulas)
        values.push_back(formula ? typicalValue(model, *formula) : 0);
    return values;
}

} // namespace epiphase
