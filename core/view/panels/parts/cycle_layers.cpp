#include "core/view/panels/parts/cycle_layers.h"

#include "core/view/report/labels.h"

namespace epiphase {
namespace {

Shape markOf(CycleEvent::Type type) {
    switch (type) {
    case CycleEvent::Type::PeriodDoubling: return Shape::Triangle;
    case CycleEvent::Type::Torus: return Shape::Square;
    case CycleEvent::Type::Homoclinic: return Shape::Dot;
    case CycleEvent::Type::Fold: break;
    }
    return Shape::Diamond;
}

} // namespace

AxisNeeds parameterAxis(const PictureBuilder& builder, int parameter) {
    const ParameterRange& parameterRange = builder.scene.parameterRanges[parameter];
    AxisNeeds values{
        axisLabel(builder.model, builder.model.symbols.constants[parameter]), {}, AxisNeeds::Ends::Exact};
    values.extent.include(parameterRange.range);
    values.scale = parameterRange.logarithmic ? Scale::Log : Scale::Linear;
    return values;
}

const CycleDiagram* cyclesAlongParameter(PictureBuilder& builder) {
    const CycleDiagram* cycles = builder.await(builder.cycleDiagram);
    return builder.cycleDiagram.stale ? nullptr : cycles;
}

void addCycleBranches(PictureBuilder& builder, const CycleDiagram& cycles, const CycleHeights& heightsOf,
                      Stability stability) {
    std::vector<Path> paths;
    for (const CycleBranch& branch : cycles.branches) {
        const std::size_t first = paths.size();
        for (std::size_t k = 0; k < branch.size(); ++k) {
            const bool drawn = (k > 0 && branch[k].stability == stability) ||
                               (k + 1 < branch.size() && branch[k + 1].stability == stability);
            const Values heights = heightsOf(branch[k]);
            paths.resize(first + heights.size());
            for (std::size_t line = 0; line < heights.size(); ++line)
                paths[first + line].push_back(
                    builder.plot().place(drawn ? branch[k].value : notANumber, heights[line]));
        }
    }
    const bool stable = stability == Stability::Stable;
    const Pen pen{stable ? ColorRole::Good : ColorRole::Bad, Weight::Bold,
                  stable ? Dash::Solid : Dash::Dotted};
    const Text stableName =
        cycles.isSimulated ? Text::tr("oscillation, simulated") : Text::tr("stable cycle");
    const Text name = stable ? stableName : Text::tr("unstable cycle");
    builder.addCurve(paths, pen, name);
    if (!builder.plot().curves.back().paths.empty())
        builder.addLegendEntry(name, pen);
}

void addCycleEvents(PictureBuilder& builder, const CycleDiagram& cycles, const CycleHeights& heightsOf,
                    EventNames names) {
    std::set<CycleEvent::Type> named;
    for (const CycleEvent& event : cycles.events) {
        const Values heights = heightsOf(event.at);
        if (!event.showsInOrbits || heights.empty())
            continue;
        const Text name = nameOf(event.type);
        const bool isFirst = named.insert(event.type).second;
        if (names == EventNames::InLegend && isFirst)
            builder.addLegendEntry(name, markOf(event.type), ColorRole::Accent);
        // Period doublings come in cascades, so only the first is labelled.
        const bool isLabelled =
            names == EventNames::BesideMarks && (isFirst || event.type != CycleEvent::Type::PeriodDoubling);
        builder.addMarker({builder.plot().place(event.at.value, std::ranges::max(heights)),
                           markOf(event.type), ColorRole::Accent, isLabelled ? name : Text{}, name});
    }
}

} // namespace epiphase
