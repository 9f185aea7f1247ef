#include "core/scene/panel_kinds.h"
#include "core/view/panels/parts/histogram.h"
#include "core/view/panels/parts/stochastic_runs.h"
#include "core/view/panels/parts/time_axis.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

/// The position of the inset histogram's bars, in fractions of the plot. Its labels lie below, down to
/// `insetBottom`.
constexpr Range insetAcross{0.66, 0.97};
constexpr Range insetUp{0.72, 0.98};
constexpr double insetBottom = 0.55;

void addInset(PictureBuilder& builder, const Histogram& histogram, bool faded) {
    const Plot& plot = builder.plot();
    const auto place = [&](double cases, double percentage) {
        return Point{plot.x.view.at(insetAcross.at(cases / histogram.upperEdge())),
                     plot.y.view.at(insetUp.at(percentage / histogram.height()))};
    };
    const auto addWords = [&](Text words, double cases, double pixelsDown, ColorRole colorRole) {
        const Point at = place(cases, 0);
        builder.addMarker({{at.x, at.y - pixelsDown / builder.pixels.y * plot.y.view.width()},
                           Shape::Caption,
                           colorRole,
                           std::move(words)});
    };
    constexpr double lineHeight = 17;
    addBars(builder, histogram, faded, place);
    builder.addCurve({{place(0, 0), place(histogram.upperEdge(), 0)}}, {ColorRole::Muted, Weight::Thin});
    const double round = roundUpNicely(histogram.upperEdge() / 2.5);
    for (const double cases : {0.0, std::min(round, histogram.upperEdge())}) {
        builder.addCurve({{place(cases, 0), place(cases, -0.05 * histogram.height())}},
                         {ColorRole::Muted, Weight::Thin});
        addWords(Text::number(cases), cases, 0.8 * lineHeight, ColorRole::Muted);
    }
    addWords(histogram.label, histogram.upperEdge() / 2, 1.9 * lineHeight, ColorRole::Strong);
}

void addSpread(PictureBuilder& builder, const RunEnsemble& runs, bool faded) {
    const Plot& plot = builder.plot();
    const auto pathOf = [&](const Values& values) {
        Path path;
        for (std::size_t k = 0; k < values.size(); ++k)
            path.push_back(plot.place(runs.times[k], values[k]));
        return path;
    };
    builder.addBetween(pathOf(runs.spread.low), pathOf(runs.spread.high), ColorRole::Warm1);
    builder.addCurve({pathOf(runs.spread.low)}, {ColorRole::Warm1, Weight::Hair},
                     Text::tr("lower edge of 9 in 10"));
    builder.addCurve({pathOf(runs.spread.high)}, {ColorRole::Warm1, Weight::Hair},
                     Text::tr("upper edge of 9 in 10"));
    builder.addCurve({pathOf(runs.spread.median)}, {ColorRole::Warm5, Weight::Bold, Dash::Solid, faded},
                     Text::tr("median"));
}

/// The vertical axis. With `hasInset` it leaves space at the top right.
AxisNeeds amountsFor(const PictureBuilder& builder, const PanelRuns& runs, int quantity, bool hasInset) {
    AxisNeeds amounts{axisLabel(builder.model, builder.model.symbols.quantities[quantity])};
    amounts.extent.include(0.0);
    const auto include = [&](double time, double value) {
        amounts.extent.include(value);
        if (hasInset && runs.problem.times.fractionOf(time) > insetAcross.low - 0.05)
            amounts.extent.range.include(value / insetBottom);
    };
    const Trajectory& orbit = runs.problem.equations;
    const QuantityReader read(builder.analysis, quantity);
    for (int knot = 0; knot <= orbit.steps(); ++knot)
        include(orbit.time(knot), read(orbit.state(knot), orbit.time(knot)));
    if (const RunEnsemble* drawn = runs.largest())
        for (int run = 0; run < std::ssize(drawn->paths); ++run)
            for (std::size_t time = 0; time < drawn->times.size(); ++time)
                include(drawn->times[time], drawn->valueAt(run, time, 0));
    // The deterministic solution may fall far below one individual, which a log axis need not show.
    if (quantity < builder.model.size() && runs.problem.system.moving.contains(quantity))
        amounts.extent.minPositive =
            std::max(amounts.extent.minPositive, 0.1 / runs.problem.individualsPerUnit[quantity]);
    return amounts;
}

void addSamplePaths(PictureBuilder& builder, const RunEnsemble& runs) {
    addRuns(builder, runs, [&](int run, std::size_t time) {
        const double value = runs.valueAt(run, time, 0);
        // A run that has died out would lie along the axis to the end.
        const bool isOver = time > 0 && value == 0 && runs.valueAt(run, time - 1, 0) == 0 &&
                            runs.valueAt(run, std::min(time + 1, runs.times.size() - 1), 0) == 0;
        return builder.plot().place(runs.times[time], isOver ? notANumber : value);
    });
}

} // namespace

void drawStochastic(PictureBuilder& builder) {
    const int quantity = builder.quantity(builder.panel.y.name, builder.model.leadingQuantity());
    const PanelRuns runs(builder, {quantity}, builder.scene.stochastic.runs);
    const bool hasInset = builder.panel.shows(Layer::FinalSizes) && runs.problem.hasInfected();
    Plot& plot =
        builder.setAxes(spanAxis(builder), amountsFor(builder, runs, quantity, hasInset), {-1, quantity, -1});
    const RunEnsemble* largest = runs.largest();
    if (const RunEnsemble* drawn = runs.current() ? runs.current() : largest)
        addSamplePaths(builder, *drawn);
    const bool hasSpread = builder.panel.shows(Layer::Spread);
    if (hasSpread && largest && !largest->spread.median.empty())
        addSpread(builder, *largest, runs.isStale());
    const Pen equations{ColorRole::Strong, Weight::Bold};
    builder.addOrbit(
        runs.problem.equations,
        [&plot, read = QuantityReader(builder.analysis, quantity)](const double* state, double time) {
            return plot.place(time, read(state, time));
        },
        equations, Text::tr("deterministic"));
    if (hasInset && largest && largest->summary.count > 0)
        addInset(builder, Histogram(largest->summary), runs.isStale());

    builder.addLegendEntry(Text::tr("deterministic"), equations);
    if (hasSpread) {
        builder.addLegendEntry(runs.problem.hasInfected() ? Text::tr("median outbreak") : Text::tr("median"),
                               {ColorRole::Warm5, Weight::Bold});
        builder.addLegendPatch(Text::tr("90 % of runs"), ColorRole::Warm1);
    }
    if (runs.problem.hasInfected())
        builder.addLegendEntry(Text::tr("early extinction"), {earlyColor, Weight::Normal});
    addEventMarks(builder);
    runs.report(builder);
}

} // namespace epiphase
