#include "core/view/panels/parts/arrow_router.h"
#include "core/view/panels/picture_builder.h"
#include "core/view/report/labels.h"

namespace epiphase {

namespace {

/// With more, the lines of who infects whom would hide the flows.
constexpr std::size_t maxInfluences = 12;
constexpr int maxLabelledBoxes = 14;
/// The size in pixels of the cell for one box and its arrows: the size in which labels fit easily, and the
/// largest.
constexpr Point preferredCell{175, 125};
constexpr Point widestCell{210, 150};
constexpr Range zooms{1, 2};

/// A box within this many rows of the middle row is on it.
constexpr double middleRowTolerance = 1e-9;

/// Coordinates count columns to the right, and rows downward from 0.
Point gridSize(const Compartments& compartments) {
    Point size{1, 1};
    for (const Compartments::Box& box : compartments.boxes)
        size = {std::max(size.x, box.column + 1.0), std::max(size.y, box.row + 1.0)};
    return size;
}

/// The rate at which each arrow is drawn thickest: the greatest in its group along the selected orbit. Groups
/// are scaled separately, since hosts and a virus have different units.
Values fullRates(const PictureBuilder& builder) {
    constexpr int maxSamples = 200;
    const Compartments& compartments = builder.model.epidemiology.compartments;
    const auto groupOf = [&](const Compartments::Arrow& arrow) {
        return compartments.boxes[arrow.from.value_or(arrow.to.value_or(0))].group;
    };
    Evaluator rates(compartments.rates, builder.scene.runSettings.parameters);
    Values greatest(compartments.boxes.size());
    const Trajectory* orbit = builder.analysis.selectedOrbit();
    for (int knot = 0; orbit && knot <= orbit->steps(); knot += 1 + orbit->steps() / maxSamples) {
        builder.analysis.run(rates, orbit->state(knot), orbit->time(knot));
        for (int k = 0; k < rates.size(); ++k)
            greatest[groupOf(compartments.arrows[k])] =
                std::fmax(greatest[groupOf(compartments.arrows[k])], rates[k]);
    }
    Values full;
    for (const Compartments::Arrow& arrow : compartments.arrows)
        full.push_back(greatest[groupOf(arrow)]);
    return full;
}

/// Routes the short flows between boxes first, then births and deaths, and last the lines of who infects
/// whom.
void route(const Compartments& compartments, FlowChart& chart, ArrowRouter& router, double middleRow) {
    const std::vector<Compartments::Arrow>& arrows = compartments.arrows;
    std::vector<std::pair<int, std::size_t>> order;

    for (std::size_t k = 0; k < arrows.size(); ++k) {
        const Compartments::Arrow& arrow = arrows[k];
        const int columnsSpanned = arrow.from && arrow.to ? compartments.boxes[*arrow.to].column -
                                                                compartments.boxes[*arrow.from].column
                                                          : 100;
        order.emplace_back(2 * std::abs(columnsSpanned) + (columnsSpanned < 0 ? 1 : 0), k);
    }
    std::ranges::sort(order);
    for (const auto& [rank, k] : order) {
        const Compartments::Arrow& arrow = arrows[k];
        const int box = arrow.from.value_or(arrow.to.value_or(0));
        const double away = chart.boxes[box].centre.y > middleRow + middleRowTolerance ? 1 : -1;
        Point preferred = arrow.from ? Point{0, away} : Point{-1, 0};
        // A shedding arrow comes from the side of the compartment that sheds.
        if (!arrow.from && !arrow.newInfection && !arrow.causes.empty() &&
            chart.boxes[arrow.causes.front()].centre.y > chart.boxes[box].centre.y)
            preferred = {0, 1};
        Path& path = chart.flows[k].path;
        path =
            arrow.from && arrow.to ? router.between(*arrow.from, *arrow.to) : router.outward(box, preferred);
        if (!arrow.from)
            std::ranges::reverse(path);
    }
    // A flow that splits gets its lines of infection only once.
    std::map<std::pair<int, int>, Point> influences;
    for (std::size_t k = 0; k < arrows.size(); ++k) {
        const Path& path = chart.flows[k].path;
        for (const int cause : arrows[k].causes)
            influences.try_emplace({arrows[k].from.value_or(arrows[k].to.value_or(0)), cause},
                                   arrows[k].from ? path[path.size() / 2] : path.front());
    }
    for (const auto& [ends, target] : influences)
        if (influences.size() <= maxInfluences)
            chart.influences.push_back(router.toward(ends.second, target));
}

} // namespace

void drawCompartments(PictureBuilder& builder) {
    const Model& model = builder.model;
    const Compartments& compartments = model.epidemiology.compartments;
    const Point grid = gridSize(compartments);
    const Point pixels{builder.pixels.x + 35, builder.pixels.y + 35};
    const double zoom = zooms.clamp(
        std::min(pixels.x / (grid.x + 0.6) / preferredCell.x, pixels.y / (grid.y + 0.4) / preferredCell.y));
    const Point area{pixels.x / zoom, pixels.y / zoom};
    const Point cell{std::min(area.x / (grid.x + 0.25), widestCell.x),
                     std::min(area.y / (grid.y + 0.2), widestCell.y)};
    const Point view{area.x / cell.x, area.y / cell.y};
    AxisNeeds columns{.ends = AxisNeeds::Ends::Exact};
    AxisNeeds rows = columns;
    const Point corner{(grid.x - 1.15 - view.x) / 2, (1 - grid.y - view.y) / 2};
    columns.extent.include(Range{corner.x, corner.x + view.x});
    rows.extent.include(Range{corner.y, corner.y + view.y});
    Plot& plot = builder.setAxes(columns, rows);
    plot.bare = true;

    FlowChart& chart = plot.chart.emplace(FlowChart{.room = pixels, .zoom = zoom});
    const Point boxSize{std::min(0.42 * cell.x, 62.0), std::min(0.44 * cell.y, 38.0)};
    chart.boxSize = {boxSize.x / cell.x, boxSize.y / cell.y};
    std::vector<Point> centres;
    for (const Compartments::Box& box : compartments.boxes) {
        const std::string& name = model.symbols.quantities[box.quantity];
        const auto moved = builder.panel.boxes.find(name);
        Point at{1.0 * box.column, -1.0 * box.row};
        if (moved != builder.panel.boxes.end())
            at = {columns.extent.range.clamp(moved->second[0]), rows.extent.range.clamp(moved->second[1])};
        chart.boxes.push_back({at, box.label, colorOf(model, box.quantity), box.quantity});
        centres.push_back({(at.x - corner.x) * cell.x, (at.y - corner.y) * cell.y});
    }
    const Values full = fullRates(builder);
    for (const Compartments::Arrow& arrow : compartments.arrows) {
        const bool labelled = std::ssize(chart.boxes) <= maxLabelledBoxes;
        const bool highlighted = std::ranges::count(arrow.parameters, builder.scene.activeParameter) > 0;
        chart.flows.push_back(
            {{}, labelled ? arrow.rate : Text{}, arrow.newInfection, highlighted, full[chart.flows.size()]});
    }
    ArrowRouter router(centres, boxSize, cell, area);
    route(compartments, chart, router, (1 - grid.y) / 2);
    const auto toGrid = [&](Path& path) {
        for (Point& point : path)
            point = {corner.x + point.x / cell.x, corner.y + point.y / cell.y};
    };
    std::ranges::for_each(chart.flows, toGrid, &FlowChart::Line::path);
    std::ranges::for_each(chart.influences, toGrid);
    if (std::ranges::any_of(chart.flows, &FlowChart::Line::newInfection))
        builder.addLegendEntry(Text::tr("new infections"), Pen{ColorRole::Bad, Weight::Bold});
    if (compartments.omitsFlowsBetweenGroups)
        builder.picture.note = Text::tr("flows between groups are not drawn");
    if (!chart.influences.empty())
        builder.addLegendEntry(Text::tr("source of infection"),
                               Pen{ColorRole::Muted, Weight::Hair, Dash::Dashed});
    if (std::ranges::any_of(chart.flows, &FlowChart::Line::highlighted))
        builder.addLegendPatch(Text::symbol(model.symbols.constants[builder.scene.activeParameter]),
                               ColorRole::Warm2);
}

} // namespace epiphase
