#include "core/scene/panel_kinds.h"

#include "core/base/capacity.h"
#include "core/base/invariant.h"
#include "core/scene/panel_requirements.h"

namespace epiphase {

const PanelTraits& traitsOf(PanelKind kind) {
    const PanelTraits& traits = panelKinds()[static_cast<std::size_t>(kind)];
    invariant(traits.kind == kind, "the table of panels is in the order of PanelKind");
    return traits;
}

Text whyUnavailable(PanelKind kind, const Model& model) {
    for (const PanelTraits::Requirement requirement : traitsOf(kind).requirements)
        if (Text reason = requirement(model); !reason.empty())
            return reason;
    return {};
}

std::vector<Layer> layersOf(PanelKind kind, const Model& model) {
    std::vector<Layer> result = traitsOf(kind).layers;
    std::erase_if(result, [&](Layer layer) { return !appliesTo(layer, model); });
    return result;
}

Panel defaultPanel(PanelKind kind, int row) {
    return {.kind = kind, .row = row, .layers = traitsOf(kind).defaultLayers};
}

void addPanelTo(std::vector<Panel>& panels, PanelKind kind, const Model& model) {
    constexpr int fullRow = 3;
    if (std::ssize(panels) >= capacity::panels)
        throw InputError(Text::tr("There can be at most %1 panels.").arg(capacity::panels));
    const bool isStrip = traitsOf(kind).isStrip;
    std::map<int, int> panelsInRow;
    int newRow = 0;
    for (const Panel& panel : panels) {
        panelsInRow[panel.row] += traitsOf(panel.kind).isStrip ? fullRow : 1;
        if (isStrip || !traitsOf(panel.kind).isStrip)
            newRow = std::max(newRow, panel.row + 1);
    }
    const auto emptiest =
        std::ranges::min_element(panelsInRow, {}, [](const auto& row) { return row.second; });
    const bool joinsRow = !isStrip && emptiest != panelsInRow.end() && emptiest->second < fullRow;
    for (Panel& panel : panels)
        panel.row += !joinsRow && panel.row >= newRow ? 1 : 0;
    panels.push_back(suitablePanel(kind, model, joinsRow ? emptiest->first : newRow));
}

void dropAnswerPanels(std::vector<Panel>& panels) {
    const auto isAnswer = [](const Panel& panel) { return traitsOf(panel.kind).isAnswer; };
    if (!std::ranges::all_of(panels, isAnswer))
        std::erase_if(panels, isAnswer);
}

Text nameOf(PanelTraits::Group group) {
    switch (group) {
    case PanelTraits::Group::Basic: return Text::tr("The model and its solutions");
    case PanelTraits::Group::Geometry: return Text::tr("Geometry of the flow");
    case PanelTraits::Group::Threshold: return Text::tr("Thresholds and outbreaks");
    case PanelTraits::Group::Data: return Text::tr("Stochastic runs and data");
    case PanelTraits::Group::Interventions: return Text::tr("Interventions and sensitivity");
    case PanelTraits::Group::StabilityCriteria: break;
    }
    return Text::tr("Stability criteria");
}

Panel suitablePanel(PanelKind kind, const Model& model, int row) {
    Panel panel = defaultPanel(kind, row);
    if (traitsOf(kind).setUp)
        traitsOf(kind).setUp(panel, model);
    return panel;
}

} // namespace epiphase
