#include "core/view/panels/draw_panel.h"

#include "core/analysis/portrait/outbreak.h"
#include "core/view/panels/parts/group_axis.h"
#include "core/view/panels/parts/orbit_layers.h"

#include <numeric>

namespace epiphase {
namespace {

struct AttackRates {
    Path byGroup{}; ///< The index of each group, and its percentage.
    double overall = 0;
};

AttackRates attackRatesOf(const PhasePortrait& portrait) {
    const auto [infections, sizes] = infectionsByGroup(portrait.system, *portrait.selectedOrbit());
    AttackRates rates{.overall = 100 * std::reduce(infections.begin(), infections.end()) /
                                 std::reduce(sizes.begin(), sizes.end())};
    for (std::size_t k = 0; k < sizes.size(); ++k)
        if (sizes[k] > 0)
            rates.byGroup.push_back(
                {1.0 * portrait.setup.model->epidemiology.groups[k].index, 100 * infections[k] / sizes[k]});
    return rates;
}

void addGroupBars(PictureBuilder& builder, const Path& rates) {
    constexpr double halfWidth = 0.38;
    constexpr double minLabelledPixels = 55;
    const Plot& plot = builder.plot();
    const bool areLabelled =
        builder.pixels.x / plot.x.view.width() >= minLabelledPixels && builder.runs.size() < 2;
    std::vector<Path> bars;
    for (const auto [index, rate] : rates) {
        const Point top = plot.place(index, rate);
        const double left = plot.x.coordinateOf(index - halfWidth);
        const double right = plot.x.coordinateOf(index + halfWidth);
        const double base = plot.y.scale == Scale::Log ? plot.y.view.low : 0;
        if (std::isfinite(top.y))
            bars.push_back({{left, base}, {right, base}, {right, top.y}, {left, top.y}});
        builder.addMarker({top, Shape::Dot, builder.currentColor(),
                           areLabelled ? Text::pattern("%1 %").arg(rate, rate < 100 ? 2 : 3) : Text{},
                           Text::tr("attack rate")});
    }
    builder.addArea(std::move(bars), ColorRole::Warm3);
}

} // namespace

void drawAttackRate(PictureBuilder& builder) {
    const std::vector<HostGroup>& groups = builder.model.epidemiology.groups;
    if (!builder.analysis.selectedOrbit())
        return builder.picture.say(Text::tr("There is no orbit. Click in a phase plane to start one."));
    const AttackRates rates = attackRatesOf(builder.analysis);
    std::vector<std::pair<const Run*, AttackRates>> pinned;
    for (const Run& run : builder.runs)
        if (!run.isCurrent && run.analysis->selectedOrbit())
            pinned.emplace_back(&run, attackRatesOf(*run.analysis));

    AxisNeeds heights{Text::tr("infections per 100 of the group")};
    heights.extent.include(Range{0, 100});
    for (const Point point : rates.byGroup)
        heights.extent.include(point.y);
    for (const auto& [run, theirs] : pinned)
        for (const Point point : theirs.byGroup)
            heights.extent.include(point.y);
    const Plot& plot = builder.setAxes(groupAxis(groups.front().index, groups.back().index), heights);

    addGroupBars(builder, rates.byGroup);
    for (const auto& [run, theirs] : pinned)
        for (const Point point : theirs.byGroup)
            builder.addMarker({plot.place(point.x, point.y),
                               Shape::Diamond,
                               run->colorRole,
                               {},
                               run->nameFor(Text::tr("attack rate"))});
    builder.addRunLegend();
    builder.picture.note = Text::tr("all groups: %1 %").arg(rates.overall);
    if (builder.analysis.selectedOrbit()->failed())
        explainFailure(builder);
}

} // namespace epiphase
