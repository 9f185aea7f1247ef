#include "core/view/panels/parts/second_scale.h"

#include "core/view/report/labels.h"

namespace epiphase {
namespace {

/// A curve within this share of the axis lies flat.
constexpr double flat = 0.12;
constexpr double largestGain = 1e15;

bool isInfected(const Model& model, int quantity) {
    return quantity < model.size() && model.epidemiology.infectedSet().contains(quantity);
}

/// The largest of 1, 2, 5, 10 … at which the values stay in view.
double gainFor(Range values, Range view) {
    double room = largestGain;
    if (values.high > 0)
        room = std::min(room, view.high / values.high);
    if (values.low < 0)
        room = std::min(room, view.low / values.low);
    if (!(room > 1))
        return 1;
    const double decade = std::pow(10.0, std::floor(std::log10(room)));
    for (const double factor : {5.0, 2.0})
        if (factor * decade <= room)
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
    const double lowest = flat * plot.y.view.magnitude();
    SecondScale scale;
    Range values{0, 0};
    for (std::size_t k = 0; k < extents.size(); ++k) {
        const int quantity = plot.series[k];
        const bool small = !model.epidemiology.infected.empty() ? isInfected(model, quantity)
                                                                : extents[k].range.magnitude() < lowest;
        if (held ? std::ranges::count(held->second->quantities, quantity) == 0 : !small)
            continue;
        scale.quantities.push_back(quantity);
        values.include(extents[k].range.low);
        values.include(extents[k].range.high);
    }
    if (scale.quantities.empty() || scale.quantities.size() == plot.series.size())
        return std::nullopt;
    scale.gain = gainFor(values, plot.y.view);
    // In a drag it only gives way: to keep the curves in view, and altogether once they need no help.
    if (held)
        scale.gain = values.magnitude() >= lowest ? 1 : std::min(scale.gain, held->second->gain);
    else if (values.magnitude() == 0 || values.magnitude() >= lowest || scale.gain == 1)
        return std::nullopt;
    scale.label = symbolsOf(model, scale.quantities, ", ");
    return scale;
}

} // namespace epiphase
