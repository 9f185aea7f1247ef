#include "core/view/panels/parts/time_curves.h"

namespace epiphase {
namespace {

struct LogStripOptions {
    /// A lower plot has no room for the strip.
    double minPixels = 130;
    /// The strip reaches this many decades below the initial cases, and spans this range of decades in all.
    double decadesBelowStart = 2;
    Range decades{4, 12};
};
constexpr LogStripOptions logStripOptions;

/// It depends on the linear axis and the initial cases, and so stays still while a parameter moves.
Axis logStripAxis(const PictureBuilder& builder, const Plot& linear, const std::vector<int>& infected) {
    constexpr double marginOfTheLinearAxis = 1.25;
    const double top = std::ceil(std::log10(linear.y.view.high / marginOfTheLinearAxis));
    const Values start = builder.analysis.quantitiesAt(builder.analysis.system.start().data(),
                                                       builder.model.dynamics.startTime);
    const double cases = toVector(start)(infected).maxCoeff();
    const double bottom = std::floor(std::log10(cases)) - logStripOptions.decadesBelowStart;
    Axis axis;
    axis.scale = Scale::Log;
    axis.view = {top - logStripOptions.decades.clamp(cases > 0 ? top - bottom : 0), top};
    return axis;
}

} // namespace

std::vector<const Trajectory*> partsInTime(const PhasePortrait& analysis) {
    std::vector<const Trajectory*> parts;
    if (analysis.selectedOrbit() && analysis.setup.model->dynamics.past)
        parts.push_back(&analysis.backwardOrbits[analysis.setup.runSettings.selectedOrbit]);
    if (analysis.selectedOrbit())
        parts.push_back(analysis.selectedOrbit());
    return parts;
}

Projection projectionInTime(const Plot& plot, const PhasePortrait& analysis, int quantity) {
    return [&plot, read = QuantityReader(analysis, quantity), gain = plot.gainOf(quantity)](
               const double* state, double time) { return plot.place(time, gain * read(state, time)); };
}

void addSeries(PictureBuilder& builder, const PhasePortrait& analysis, int quantity, Pen pen,
               const Text& name) {
    if (!builder.panel.shows(PlotPart::Orbits))
        return;
    Plot& plot = builder.plot();
    const std::size_t before = plot.curves.size();
    for (const Trajectory* part : partsInTime(analysis))
        builder.addOrbit(*part, projectionInTime(plot, analysis, quantity), pen, name);
    for (Curve& curve : std::span(plot.curves).subspan(before))
        curve.gain = plot.gainOf(quantity);
}

void addLogStrip(PictureBuilder& builder) {
    Plot strip{.x = builder.plot().x, .gesture = Plot::Gesture::ReadsTime};
    for (std::size_t k = 0; k < builder.plot().series.size(); ++k) {
        if (!builder.model.epidemiology.infectedSet().contains(
                builder.model.symbols.firstEntryOf(builder.plot().series[k])))
            continue;
        strip.series.push_back(builder.plot().series[k]);
        strip.seriesColors.push_back(builder.plot().seriesColors[k]);
    }
    if (const Plot& linear = builder.plot();
        strip.series.empty() || (strip.series.size() == linear.series.size() && !builder.model.hasR0()) ||
        linear.second || linear.y.scale != Scale::Linear || !(linear.y.view.high > 0) ||
        builder.pixels.y < logStripOptions.minPixels)
        return;
    strip.y = logStripAxis(builder, builder.plot(), strip.series);
    builder.addLowerPlot(std::move(strip), [&] {
        const Plot& drawn = builder.plot();
        for (const Run& run : builder.runs)
            if (!run.isCurrent)
                addSeries(builder, *run.analysis, drawn.series.front(), {run.colorRole, Weight::Bold}, {});
        for (std::size_t k = 0; k < (builder.runs.size() > 1 ? 1 : drawn.series.size()); ++k)
            addSeries(builder, builder.analysis, drawn.series[k], {drawn.seriesColors[k], Weight::Bold}, {});
    });
}

} // namespace epiphase
