#include "core/analysis/portrait/quantity_reader.h"

namespace epiphase {

QuantityReader::QuantityReader(const PhasePortrait& analysis, int quantity) : quantity_(quantity) {
    if (quantity >= analysis.system.size())
        derived_.emplace(analysis.setup.model->symbols.quantityValues, analysis.setup.runSettings.parameters);
}

double QuantityReader::operator()(const double* state, double time) const {
    if (!derived_)
        return state[quantity_];
    derived_->run(state, time);
    return derived_->beyondRounding(quantity_);
}

void QuantityReader::extend(Extent& extent, const Trajectory& orbit) const {
    // Steps crowd around every peak, so some of a long orbit's are enough to fit an axis.
    const int stride = std::clamp(orbit.steps() / 1500, 1, 8);
    extent.include((*this)(orbit.state(0), orbit.startTime()));
    for (int knot = orbit.steps(); knot > 0; knot -= stride)
        extent.include((*this)(orbit.state(knot), orbit.time(knot)));
}

} // namespace epiphase
