#include "core/view/panels/draw_panel.h"

#include "core/base/numbers.h"
#include "core/view/panels/parts/group_axis.h"
#include "core/view/panels/parts/orbit_layers.h"
#include "core/view/panels/parts/time_axis.h"
#include "core/view/report/labels.h"

#include <algorithm>

namespace epiphase {
namespace {

struct HeatMapOptions {
    int samples = 200;
    /// The colours above the lowest level, which is left blank.
    int levels = 5;
};
constexpr HeatMapOptions heatMapOptions;

int chosenIndexedQuantity(const PictureBuilder& builder) {
    const std::vector<IndexedQuantity>& all = builder.model.symbols.indexedQuantities;
    const auto named = std::ranges::find(all, builder.panel.y.name, &IndexedQuantity::name);
    const IndexedQuantity* chosen =
        named != all.end() ? &*named
                           : builder.model.symbols.indexedQuantityOf(builder.model.leadingVariable());
    return chosen ? static_cast<int>(chosen - all.data()) : 0;
}

/// The values of each entry against time.
std::vector<Path> sampleEntries(const PictureBuilder& builder, const IndexedQuantity& indexed,
                                const Trajectory& orbit) {
    const bool areVariables = std::ranges::max(indexed.entries) < builder.model.size();
    std::vector<Path> rows(indexed.entries.size());
    for (int sample = 0; sample <= heatMapOptions.samples; ++sample) {
        const double time =
            std::lerp(orbit.startTime(), orbit.endTime(), 1.0 * sample / heatMapOptions.samples);
        const Values state = orbit.stateAt(time);
        const Values values = areVariables ? state : builder.analysis.quantitiesAt(state.data(), time);
        for (std::size_t row = 0; row < rows.size(); ++row)
            rows[row].push_back({time, values[indexed.entries[row]]});
    }
    return rows;
}

/// The stretches of time in which the values exceed the level, by linear interpolation.
std::vector<Range> stretchesAbove(const Path& values, double level) {
    std::vector<Range> stretches;
    if (values.front().y > level)
        stretches.push_back({values.front().x, values.back().x});
    for (std::size_t k = 1; k < values.size(); ++k) {
        const Point before = values[k - 1];
        const Point after = values[k];
        if ((before.y > level) == (after.y > level))
            continue;
        const double share = Range{before.y, after.y}.fractionOf(level);
        const double time = std::isfinite(share) ? std::lerp(before.x, after.x, share) : after.x;
        if (after.y > level)
            stretches.push_back({time, values.back().x});
        else
            stretches.back().high = time;
    }
    return stretches;
}

/// The levels are round numbers that nearly span the values.
Range colorScaleFor(const std::vector<Path>& rows) {
    Range values{0, 0};
    for (const Path& row : rows)
        for (const Point point : row)
            if (std::isfinite(point.y))
                values.include(point.y);
    const double step =
        values.width() > 0 ? roundToDigits(values.width() / (heatMapOptions.levels + 1), 1) : 1;
    const double low = step * std::round(values.low / step);
    return {low, low + step * (heatMapOptions.levels + 1)};
}

} // namespace

void drawGroups(PictureBuilder& builder) {
    const int chosen = chosenIndexedQuantity(builder);
    const IndexedQuantity& indexed = builder.model.symbols.indexedQuantities[chosen];
    Plot& plot = builder.setAxes(
        spanAxis(builder), groupAxis(indexed.indices.front(), indexed.indices.back()), {-1, chosen, -1});
    plot.gesture = Plot::Gesture::ReadsTime;
    builder.picture.note = Text::tr("colour: %1").arg(axisLabel(builder.model, indexed.name));
    const Trajectory* orbit = builder.analysis.selectedOrbit();
    if (!orbit)
        return builder.picture.say(Text::tr("There is no orbit. Click in a phase plane to start one."));
    const std::vector<Path> rows = sampleEntries(builder, indexed, *orbit);
    if (!builder.holdsAxes())
        plot.colorScale = colorScaleFor(rows);
    // Each level is painted over those below it.
    for (int level = 1; level <= heatMapOptions.levels; ++level) {
        const double value = plot.colorScale.at(level / (heatMapOptions.levels + 1.0));
        const ColorRole colorRole = colorAfter(ColorRole::Warm1, level - 1);
        std::vector<Path> cells;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            const Range band{indexed.indices[row] - 0.5, indexed.indices[row] + 0.5};
            for (const Range times : stretchesAbove(rows[row], value))
                cells.push_back({plot.place(times.low, band.low), plot.place(times.high, band.low),
                                 plot.place(times.high, band.high), plot.place(times.low, band.high)});
        }
        builder.addArea(std::move(cells), colorRole);
        builder.addLegendPatch(
            Text::pattern("> %1").arg(std::abs(value) < roundingSlack * plot.colorScale.width() ? 0 : value),
            colorRole);
    }
    for (std::size_t row = 0; row < rows.size(); ++row)
        plot.heatMapRows.push_back(
            {Text::symbol(builder.model.symbols.quantities[indexed.entries[row]]), rows[row]});
    if (orbit->failed())
        explainFailure(builder);
}

} // namespace epiphase
