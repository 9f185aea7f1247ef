#include "core/analysis/portrait/quantity_reader.h"

#include <algorithm>
#include <numeric>

namespace epiphase {

QuantityReader::QuantityReader(const PhasePortrait& analysis, int quantity)
    : analysis_(&analysis), quantity_(quantity) {
    const int size = analysis.system.size();
    const IndexedQuantity* indexed = analysis.setup.model->symbols.indexedQuantityOf(quantity);
    if (indexed && indexed->total == quantity && std::ranges::max(indexed->entries) < size)
        summands_ = indexed->entries;
    else if (quantity >= size)
        derived_.emplace(analysis.setup.model->symbols.quantityValues, analysis.setup.runSettings.parameters);
}

double QuantityReader::operator()(const double* state, double time) const {
    if (!summands_.empty())
        return std::accumulate(summands_.begin(), summands_.end(), 0.0,
                               [&](double sum, int i) { return sum + state[i]; });
    if (!derived_)
        return state[quantity_];
    analysis_->run(*derived_, state, time);
    return derived_->beyondRounding(quantity_);
}

void QuantityReader::extend(Extent& extent, const Trajectory& orbit) const {
    // Steps are dense around every peak, so a subsample of a long orbit is enough to scale an axis.
    constexpr int targetSamples = 1500;
    constexpr int maxStride = 8;
    const int stride = std::clamp(orbit.steps() / targetSamples, 1, maxStride);
    extent.include((*this)(orbit.state(0), orbit.startTime()));
    for (int knot = orbit.steps(); knot > 0; knot -= stride)
        extent.include((*this)(orbit.state(knot), orbit.time(knot)));
}

} // namespace epiphase
