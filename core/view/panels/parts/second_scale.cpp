#include "core/view/panels/parts/second_scale.h"

#include "core/view/report/labels.h"

namespace epiphase {
namespace {

/// A curve within this fraction of the axis looks flat.
constexpr double flatFraction = 0.12;
constexpr double largestGain = 1e15;

bool isInfected(const Model& model, int quantity) {
    return quantity < model.size() && model.epidemiology.infectedSet().contains(quantity);
}

/// The largest of 1, 2, 5, 10 … at which the values stay in view.
double gainFor(Range values, Range view) {
    double maxGain = largestGain;
    if (values.high > 0)
        maxGain = std::min(maxGain, view.high / values.high);
    if (values.low < 0)
        maxGain = std::min(maxGain, view.low / values.low);
    if (!(maxGain > 1))
        return 1;
    const double decade = std::pow(10.0, std::floor(std::log10(maxGain)));
    for (const double factor : {5.0, 2.0})
        if (factor * decade <= maxGain)
            return factor * decade;
    return decade;
}

} // namespace

std::optional<SecondScale> secondScaleFor(PictureBuilder& builder, const std::vector<Extent>& extents) {
    const Model& model = builder.model;
    const Plot& plot = builder.plot();
    const Plot* held = builder.heldPlot();
    if (!builder.panel.shows(Layer::SecondScale) || plot.y.scale != Scale::Linear || (held && !held->second))
        return std::nullopt;
    const double flatBelow = flatFraction * plot.y.view.magnitude();
    SecondScale scale;
    Range values{0, 0};
    for (std::size_t k = 0; k < extents.size(); ++k) {
        const int quantity = plot.series[k];
        const bool small = !model.epidemiology.infected.empty() ? isInfected(model, quantity)
                                                                : extents[k].range.magnitude() < flatBelow;
        if (held ? std::ranges::count(held->second->quantities, quantity) == 0 : !small)
            continue;
        scale.quantities.push_back(quantity);
        values.include(extents[k].range.low);
        values.include(extents[k].range.high);
    }
    if (scale.quantities.empty() || scale.quantities.size() == plot.series.size())
        return std::nullopt;
    scale.gain = gainFor(values, plot.y.view);
    // During a drag the gain only falls: to keep the curves in view, and to 1 once they no longer look flat.
    if (held)
        scale.gain = values.magnitude() >= flatBelow ? 1 : std::min(scale.gain, held->second->gain);
    else if (values.magnitude() == 0 || values.magnitude() >= flatBelow || scale.gain == 1)
        return std::nullopt;
    scale.label = symbolsOf(model, scale.quantities, ", ");
    return scale;
}

} // namespace epiphase
