#include "core/analysis/portrait/landmarks.h"
#include "core/analysis/portrait/time_spans.h"
#include "core/base/names.h"
#include "core/view/panels/parts/data_points.h"
#include "core/view/panels/parts/fixed_step_layers.h"
#include "core/view/panels/parts/orbit_layers.h"
#include "core/view/panels/parts/outbreak_measures.h"
#include "core/view/panels/parts/own_curves.h"
#include "core/view/panels/parts/preset_outbreak.h"
#include "core/view/panels/parts/sampled_sensitivity.h"
#include "core/view/panels/parts/second_scale.h"
#include "core/view/panels/parts/time_axis.h"
#include "core/view/panels/parts/time_curves.h"
#include "core/view/report/labels.h"
#include "core/view/report/solution_warnings.h"

namespace epiphase {
namespace {

std::vector<int> chosenSeries(const PictureBuilder& builder) {
    std::vector<int> series;
    for (const std::string& name : builder.panel.curves)
        if (const auto quantity = indexOf(builder.model.symbols.quantities, name))
            series.push_back(*quantity);
    // With several runs or a band, the default is one quantity, to keep the plot readable.
    if (series.empty() && (builder.runs.size() > 1 || builder.panel.shows(Layer::UncertaintyBand)))
        series.push_back(builder.model.leadingQuantity());
    if (series.empty() && !builder.model.symbols.indexedQuantities.empty() &&
        !builder.model.epidemiology.infected.empty()) {
        series = builder.model.summaryQuantities();
        series.resize(std::min<std::size_t>(series.size(), seriesColorCount));
    }
    const bool chosen = !series.empty();
    for (int i = 0; !chosen && i < std::min(builder.model.size(), seriesColorCount); ++i)
        series.push_back(i);
    return series;
}

/// Draws the quantity's value at each equilibrium that is not unstable. Returns whether there are any.
bool addEquilibriumLines(PictureBuilder& builder, const PhasePortrait& analysis, int quantity,
                         ColorRole colorRole) {
    bool any = false;
    for (const Equilibrium& equilibrium : analysis.equilibria.isolated) {
        // With events, an orbit may never approach an equilibrium.
        if (equilibrium.stability == Stability::Unstable || !builder.model.dynamics.events.empty() ||
            builder.scene.hidesAnswers || !builder.panel.shows(PlotPart::Orbits))
            continue;
        const double level =
            QuantityReader(analysis, quantity)(withoutCounters(builder.model, equilibrium.state).data(), 0);
        builder.addHorizontalLine(builder.plot().gainOf(quantity) * level,
                                  {colorRole, Weight::Hair, Dash::Dotted});
        any = true;
    }
    return any;
}

bool isAtRight(const Plot& plot, int quantity) {
    return plot.second && std::ranges::count(plot.second->quantities, quantity) > 0;
}

void addSeriesLegendEntry(PictureBuilder& builder, int quantity, Pen pen) {
    const Text symbol = Text::symbol(builder.model.symbols.quantities[quantity]);
    builder.addLegendEntry(isAtRight(builder.plot(), quantity) ? Text::tr("%1 (right)").arg(symbol) : symbol,
                           pen);
}

/// Colour identifies the quantity. Returns whether any equilibrium value is drawn.
bool addOneRun(PictureBuilder& builder) {
    Plot& plot = builder.plot();
    plot.seriesColors = colorsOf(builder.model, plot.series);
    bool anyEquilibrium = false;
    for (std::size_t k = 0; k < plot.series.size(); ++k)
        anyEquilibrium =
            addEquilibriumLines(builder, builder.analysis, plot.series[k], plot.seriesColors[k]) ||
            anyEquilibrium;
    for (std::size_t k = 0; k < plot.series.size(); ++k) {
        const int quantity = plot.series[k];
        const Pen pen{plot.seriesColors[k], Weight::Bold};
        addSeries(builder, builder.analysis, quantity, pen,
                  Text::symbol(builder.model.symbols.quantities[quantity]));
        addSeriesLegendEntry(builder, quantity, pen);
        if (plot.second && plot.second->quantities.front() == quantity)
            plot.second->colorRole = pen.colorRole;
    }
    return anyEquilibrium;
}

/// Colour identifies the run, and the dash pattern the quantity.
bool addComparedRuns(PictureBuilder& builder) {
    constexpr std::array dashes{Dash::Solid, Dash::Dashed, Dash::DashDot};
    Plot& plot = builder.plot();
    plot.seriesColors.assign(plot.series.size(), builder.currentColor());
    std::vector<int> series = plot.series;
    std::ranges::sort(series, {}, [&](int quantity) {
        return quantity == builder.model.leadingQuantity() ? -1 : quantity;
    });
    bool anyEquilibrium = false;
    for (std::size_t k = 0; k < series.size(); ++k) {
        Pen pen{ColorRole::Muted, k < dashes.size() ? Weight::Bold : Weight::Thin,
                dashes.at(k % dashes.size())};
        if (series.size() > 1)
            addSeriesLegendEntry(builder, series[k], pen);
        for (const Run& run : builder.runs) {
            pen.colorRole = run.colorRole;
            anyEquilibrium =
                (k == 0 && addEquilibriumLines(builder, *run.analysis, series[k], run.colorRole)) ||
                anyEquilibrium;
            addSeries(builder, *run.analysis, series[k], pen,
                      run.nameFor(Text::symbol(builder.model.symbols.quantities[series[k]])));
        }
    }
    return anyEquilibrium;
}

void addPrevalenceData(PictureBuilder& builder, const std::vector<PrevalenceData>& data) {
    const Plot& plot = builder.plot();
    for (const PrevalenceData& column : data) {
        const auto place = std::ranges::find(plot.series, column.quantity) - plot.series.begin();
        const ColorRole colorRole = data.size() == 1 ? ColorRole::Strong : plot.seriesColors[place];
        addDataPoints(builder, column.points, colorRole, column.name, plot.gainOf(column.quantity));
        builder.addLegendEntry(column.name, Shape::Dot, colorRole);
    }
}

void addLandmarks(PictureBuilder& builder) {
    const Plot& plot = builder.plot();
    for (const FoundLandmark& mark : findLandmarks(builder.analysis)) {
        if (std::ranges::count(plot.series, mark.quantity) == 0)
            continue;
        const double gain = plot.gainOf(mark.quantity);
        const bool isLevel = mark.kind == Landmark::Kind::Level;
        if (isLevel)
            builder.addHorizontalLine(gain * mark.value, {ColorRole::Accent, Weight::Thin, Dash::Dashed});
        const Point at{isLevel ? plot.x.view.at(0.75) : plot.x.coordinateOf(mark.time),
                       plot.y.coordinateOf(gain * mark.value)};
        builder.addMarker({at,
                           isLevel ? Shape::None : Shape::Diamond,
                           ColorRole::Accent,
                           mark.label,
                           mark.label,
                           {},
                           {},
                           gain});
    }
}

} // namespace

void drawTimeSeries(PictureBuilder& builder) {
    const Model& model = builder.model;
    const std::vector<int> series = chosenSeries(builder);
    const std::vector<Trajectory> outbreaks = presetOutbreaks(builder);
    AxisNeeds amounts{series.size() == 1 ? axisLabel(model, model.symbols.quantities[series[0]])
                                         : Text::localised(model.source.about.amount)};
    const std::vector<PrevalenceData> data = prevalenceDataFor(builder, series);
    std::vector<Extent> extents;
    for (const int quantity : series) {
        Extent& extent = extents.emplace_back();
        for (const PrevalenceData& column : data)
            for (const Point point :
                 column.quantity == quantity ? std::span(column.points) : std::span<const Point>())
                extent.include(point.y);
        for (const PhasePortrait* analysis : builder.analyses())
            for (const Trajectory* part : partsInTime(*analysis))
                extendAlong(extent, *analysis, quantity, *part);
        amounts.extent.include(extent.range);
        if (!outbreaks.empty() && model.symbols.firstEntryOf(quantity) < model.size())
            extendAlong(amounts.extent, builder.analysis, quantity,
                        outbreaks[builder.scene.runSettings.selectedOrbit]);
        amounts.extent.include(extent.minPositive);
        if (const int entry = model.symbols.firstEntryOf(quantity);
            entry < model.size() && builder.analysis.system.bounds()[entry].low == 0)
            amounts.extent.include(0.0);
    }
    const auto bands =
        builder.panel.shows(Layer::UncertaintyBand) ? awaitUncertaintyBands(builder, series) : nullptr;
    if (bands)
        extendOver(amounts.extent, *bands);
    Plot& plot = builder.setAxes(spanAxis(builder), amounts);
    plot.gesture = Plot::Gesture::ReadsTime;
    plot.series = series;

    plot.second = secondScaleFor(builder, extents);
    const bool anyEquilibrium = builder.runs.size() > 1 ? addComparedRuns(builder) : addOneRun(builder);
    if (builder.runs.size() > 1)
        builder.addRunLegend();
    if (bands)
        addUncertaintyBands(builder, *bands);
    addPrevalenceData(builder, data);
    addEventMarks(builder);
    addOwnCurves(builder, {.y = series.front()});
    std::vector<Projection> projections;
    for (const int quantity : series)
        projections.push_back(projectionInTime(plot, builder.analysis, quantity));
    addFixedSteps(builder, projections);
    if (builder.panel.shows(Layer::OutbreakMeasures))
        addOutbreakMeasures(builder);
    else if (builder.panel.shows(PlotPart::Orbits) && !builder.scene.hidesAnswers)
        addLandmarks(builder);
    if (builder.panel.shows(Layer::LogStrip) && !builder.panel.shows(Layer::UncertaintyBand))
        addLogStrip(builder);
    if (const auto other = std::ranges::count(series, model.leadingQuantity()) > 0
                               ? otherSpanOf(builder.analysis)
                               : std::nullopt)
        plot.otherSpan = {other->isLonger ? Text::tr("Long term") : Text::tr("First outbreak"),
                          model.dynamics.startTime + other->length};
    if (anyEquilibrium)
        builder.picture.note = Text::tr("dotted: equilibrium");
    if (builder.analysis.orbits.empty())
        builder.picture.say(Text::tr("There is no orbit. Click in a phase plane to start one."));
    else if (builder.analysis.selectedOrbit()->failed())
        explainFailure(builder);
    if (const Trajectory* orbit = builder.analysis.selectedOrbit())
        for (const Text& warning : warningsAbout(builder.model, builder.scene.runSettings.parameters, *orbit))
            builder.picture.say(warning, ColorRole::Bad);
}

} // namespace epiphase
